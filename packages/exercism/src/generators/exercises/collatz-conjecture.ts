import fc from 'fast-check';
import type { Draft } from '../draft.js';

// Walks backwards from 1, so the number of steps is known. It stays within 32 bits.
const walk = fc.array(fc.boolean(), { maxLength: 120, size: 'max' }).map((turns): Draft => {
  let [number, steps] = [1, 0];
  for (const odd of turns) {
    if (number >= 2 ** 30) break;
    number = odd && number > 4 && number % 6 === 4 ? (number - 1) / 3 : number * 2;
    steps++;
  }
  return { property: 'steps', input: { number }, expected: steps };
});

/** Generated cases of collatz-conjecture. */
export const drafts: fc.Arbitrary<Draft> = fc.oneof(
  { arbitrary: walk, weight: 8 },
  {
    arbitrary: fc
      .integer({ min: -50, max: 0 })
      .map((number): Draft => ({ property: 'steps', input: { number }, rejects: true })),
    weight: 1,
  },
);
