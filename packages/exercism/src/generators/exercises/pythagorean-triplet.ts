import fc from 'fast-check';
import type { Draft } from '../draft.js';
import { eachKind, inTurn } from '../in-turn.js';
import { between } from '../numbers.js';

// Euclid's formula gives sums that have a triplet: long thin ones, nearly even ones, and multiples.
const euclid = (times: fc.Arbitrary<number>) =>
  fc
    .tuple(between(1, 12, 1), between(1, 12, 1), times)
    .map(([n, more, k]) => 2 * k * (n + more) * (2 * n + more));

/** Generated cases of pythagorean-triplet. */
export const drafts: fc.Arbitrary<Draft> = eachKind<number>(
  inTurn(1, 2, 12),
  between(1, 2000, 1),
  euclid(fc.constant(1)),
  euclid(between(2, 5, 1)),
  inTurn(70, 408, 2378, 1716),
  between(1, 40, 1).map((times) => times * 60),
).map((n): Draft => {
  const expected: number[][] = [];
  // The longer leg can only get shorter as the other grows.
  for (let a = 1, b = n; a < b; a++) {
    while (a < b && (a + b >= n || a * a + b * b > (n - a - b) ** 2)) b--;
    if (a < b && a * a + b * b === (n - a - b) ** 2) expected.push([a, b, n - a - b]);
  }
  return { property: 'tripletsWithSum', input: { n }, expected };
});
