import fc from 'fast-check';
import type { Draft } from '../draft.js';
import { eachKind, inTurn, withEdges } from '../in-turn.js';
import { naturals, widthTraits } from '../numbers.js';
import { flawedNumerals } from '../numerals.js';

const property = 'decimal';

const valid = fc.tuple(withEdges([0, 2 ** 31, 2 ** 32, 2 ** 53 - 1], naturals(53)), inTurn(0, 0, 1, 70)).map(
  ([value, zeros]): Draft => ({
    property,
    input: { binary: '0'.repeat(zeros) + value.toString(2) },
    expected: value,
    traits: widthTraits(value),
  }),
);
const invalid = flawedNumerals(2).map((binary): Draft => ({ property, input: { binary }, expected: null }));

/** Generated cases of binary. The empty string is left open. */
export const drafts: fc.Arbitrary<Draft> = eachKind(valid, invalid);
