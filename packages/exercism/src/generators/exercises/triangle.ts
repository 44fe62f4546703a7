import fc from 'fast-check';
import type { Draft } from '../draft.js';

const side = fc.constantFrom(1, 2, 3, 4, 9, 10, 11, 0, 0.5, 1.5);
const shapes = fc
  .oneof(
    fc.tuple(side, side, side),
    side.map((a): [number, number, number] => [a, a, a]),
  )
  // The exercise leaves degenerate triangles open.
  .filter(([a, b, c]) => a * b * c === 0 || 2 * Math.max(a, b, c) !== a + b + c);

/** Generated cases of triangle. */
export const drafts: fc.Arbitrary<Draft> = fc
  .tuple(shapes, fc.constantFrom('equilateral', 'isosceles', 'scalene'))
  .map(([[a, b, c], property]): Draft => {
    const closes = 2 * Math.max(a, b, c) < a + b + c;
    const equalPairs = [a === b, b === c, a === c].filter(Boolean).length;
    const fits = { equilateral: equalPairs === 3, isosceles: equalPairs > 0, scalene: equalPairs === 0 }[
      property
    ];
    return {
      property,
      input: { sides: [a, b, c] },
      expected: closes && fits,
      traits: closes ? [] : ['not-a-triangle'],
    };
  });
