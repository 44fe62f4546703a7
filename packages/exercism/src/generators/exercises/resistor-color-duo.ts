import fc from 'fast-check';
import { character, DIGITS } from '../characters.js';
import type { Draft } from '../draft.js';
import { inTurn } from '../in-turn.js';
import { cycled } from '../lists.js';
import { bandsOf } from '../resistor-colors.js';

// Fewer than two bands and unknown colors are left open.
const values = fc.tuple(inTurn(...DIGITS), inTurn(...DIGITS)).map(([tens, ones]) => tens + ones);
const ignored = inTurn(0, 0, 1, 2, 3).chain((count) => fc.tuple(...cycled([character(DIGITS)], count)));

/** Generated cases of resistor-color-duo. */
export const drafts: fc.Arbitrary<Draft> = fc.tuple(values, ignored).map(([value, more]) => ({
  property: 'value',
  input: { colors: bandsOf(value + more.join('')) },
  expected: Number(value),
}));
