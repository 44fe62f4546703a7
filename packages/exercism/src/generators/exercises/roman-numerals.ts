import fc from 'fast-check';
import type { Draft } from '../draft.js';
import { inTurn } from '../in-turn.js';

// Each digit's shape: 0 is the one of its decimal place, 1 the five, 2 the ten.
const SHAPES = ['', '0', '00', '000', '01', '1', '10', '100', '1000', '02'];

const digit = () => inTurn(0, 1, 2, 3, 4, 5, 6, 7, 8, 9);

/** Any ten cases in a row have every digit in every place. */
export const drafts: fc.Arbitrary<Draft> = fc
  .tuple(digit(), digit(), digit(), inTurn(0, 1, 2, 3))
  .filter((digits) => digits.some((one) => one > 0))
  .map((digits): Draft => {
    const written = digits.map((one, place) =>
      SHAPES[one]?.replace(/\d/g, (step) => 'IVXLCDM'.charAt(2 * place + Number(step))),
    );
    return {
      property: 'roman',
      input: { number: Number(digits.toReversed().join('')) },
      expected: written.reverse().join(''),
    };
  });
