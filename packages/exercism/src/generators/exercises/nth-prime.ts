import type fc from 'fast-check';
import type { Draft } from '../draft.js';
import { eachKind, inTurn } from '../in-turn.js';
import { between } from '../numbers.js';
import { primesUpTo } from '../primes.js';

let primes: number[] | undefined;

// The usual estimate of the nth prime is too low before the sixth. The 6,543rd is the first past 16 bits.
const numbers = eachKind<number>(
  inTurn(3, 4, 5),
  inTurn(0, 1, 2, 55, 6543),
  between(7, 200, 1),
  between(201, 3000, 1),
);

/** Generated cases of nth-prime. Negative numbers are left open. */
export const drafts: fc.Arbitrary<Draft> = numbers.map((number): Draft => {
  primes ??= primesUpTo(65_537);
  const expected = primes[number - 1];
  const base = { property: 'prime', input: { number } };
  return expected === undefined ? { ...base, rejects: true } : { ...base, expected };
});
