import fc from 'fast-check';
import type { Draft } from '../draft.js';

/** Generated cases of pythagorean-triplet. */
export const drafts: fc.Arbitrary<Draft> = fc
  .oneof(
    fc.integer({ min: 1, max: 500 }),
    fc.integer({ min: 1, max: 60 }).map((times) => times * 12),
  )
  .map((n): Draft => {
    const expected: number[][] = [];
    for (let a = 1; a < n; a++) {
      for (let b = a + 1, c = n - a - b; b < c; b++, c--)
        if (a * a + b * b === c * c) expected.push([a, b, c]);
    }
    return { property: 'tripletsWithSum', input: { n }, expected };
  });
