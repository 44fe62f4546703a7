import type fc from 'fast-check';
import type { Draft } from '../draft.js';
import { eachKind } from '../in-turn.js';
import { between, widthTraits } from '../numbers.js';

// Results pass 31 bits at 304 and 1,861, and would pass 53 bits after 13,776.
const numbers = () =>
  eachKind(between(2, 20, 1), between(21, 303, 1), between(304, 1860, 1), between(1861, 13_776, 1));

/** The square of the sum is also the sum of the cubes, so each result is a sum of one term for each number. */
const sums = (property: string, term: (number: number) => number) =>
  numbers().map((number): Draft => {
    let expected = 0;
    for (let next = 1; next <= number; next++) expected += term(next);
    return { property, input: { number }, expected, traits: widthTraits(expected) };
  });

/** Generated cases of difference-of-squares. Zero is left open. */
export const drafts: fc.Arbitrary<Draft> = eachKind(
  sums('squareOfSum', (n) => n * n * n),
  sums('sumOfSquares', (n) => n * n),
  sums('differenceOfSquares', (n) => n * n * (n - 1)),
);
