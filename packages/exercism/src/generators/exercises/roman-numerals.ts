import fc from 'fast-check';
import type { Draft } from '../draft.js';
import { inTurn, withEdges } from '../in-turn.js';

// Each digit's shape: 0 is the one of its decimal place, 1 the five, 2 the ten.
const SHAPES = ['', '0', '00', '000', '01', '1', '10', '100', '1000', '02'];

const digit = () => inTurn(0, 1, 2, 3, 4, 5, 6, 7, 8, 9);

// Any ten of these in a row have every digit in every place.
const numbers = fc
  .tuple(inTurn(0, 1, 2, 3), digit(), digit(), digit())
  .map((digits) => Number(digits.join('')) || 1);

/** Generated cases of roman-numerals. */
export const drafts: fc.Arbitrary<Draft> = withEdges([1, 1000, 3999], numbers).map((number): Draft => {
  const places = [...String(number)]
    .reverse()
    .map((one, place) =>
      SHAPES[Number(one)]?.replace(/\d/g, (step) => 'IVXLCDM'.charAt(2 * place + Number(step))),
    );
  return { property: 'roman', input: { number }, expected: places.reverse().join('') };
});
