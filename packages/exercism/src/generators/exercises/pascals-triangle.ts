import type fc from 'fast-check';
import type { Draft } from '../draft.js';
import { eachKind, inTurn } from '../in-turn.js';
import { between } from '../numbers.js';

const FACTORIALS = [1n];
for (let n = 1n, product = 1n; n <= 21n; product *= ++n) FACTORIALS.push(product);

const factorial = (n: number): bigint => FACTORIALS[n] as bigint;
const choose = (n: number, k: number): number => Number(factorial(n) / factorial(k) / factorial(n - k));

// Factorials pass 32 bits in row 14 and 64 bits in row 22. There are no more rows than that: a solution that works out
// each value from the two above it, and remembers none, takes twice as long for every row.
const counts = eachKind<number>(between(0, 13), inTurn(14, 22), between(15, 18));

/** Generated cases of pascals-triangle. A negative count is left open. */
export const drafts: fc.Arbitrary<Draft> = counts.map((count): Draft => {
  const expected = Array.from({ length: count }, (_, n) =>
    Array.from({ length: n + 1 }, (_, k) => choose(n, k)),
  );
  return { property: 'rows', input: { count }, expected };
});
