import fc from 'fast-check';
import type { Draft } from '../draft.js';
import { eachKind, inTurn } from '../in-turn.js';
import { naturals, widthTraits } from '../numbers.js';
import { flawedNumerals } from '../numerals.js';

const property = 'toDecimal';

/** The canonical data gives a valid numeral as a number, so a string is used only where a number cannot show it. */
const valid = fc.tuple(naturals(53), inTurn(0, 0, 2)).map(([value, zeros]): Draft => {
  const digits = '0'.repeat(zeros) + value.toString(3);
  const trinary = zeros === 0 && digits.length <= 10 ? Number(digits) : digits;
  return { property, input: { trinary }, expected: value, traits: widthTraits(value) };
});
const invalid = flawedNumerals(3).map((trinary): Draft => ({ property, input: { trinary }, expected: 0 }));

/** Generated cases of trinary. */
export const drafts: fc.Arbitrary<Draft> = eachKind(valid, invalid);
