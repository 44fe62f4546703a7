import fc from 'fast-check';
import type { Draft } from '../draft.js';

// Each digit's shape: 0 is the one of its decimal place, 1 the five, 2 the ten.
const SHAPES = ['', '0', '00', '000', '01', '1', '10', '100', '1000', '02'];

/** Generated cases of roman-numerals. */
export const drafts: fc.Arbitrary<Draft> = fc.integer({ min: 1, max: 3999 }).map((number): Draft => {
  const places = [...String(number)]
    .reverse()
    .map((digit, place) =>
      SHAPES[Number(digit)]?.replace(/\d/g, (step) => 'IVXLCDM'.charAt(2 * place + Number(step))),
    );
  return { property: 'roman', input: { number }, expected: places.reverse().join('') };
});
