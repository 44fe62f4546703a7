import fc from 'fast-check';
import type { Draft } from '../draft.js';
import { eachKind, inTurn } from '../in-turn.js';
import { between } from '../numbers.js';
import { primesUpTo } from '../primes.js';

const prime = fc.constantFrom(...primesUpTo(100));

/** Generated cases of sieve. The limit is most often a prime or the square of one, or next to it. */
export const drafts: fc.Arbitrary<Draft> = eachKind<number>(
  inTurn(3, 4, 5, 9, 25, 1, 2),
  fc.tuple(prime, inTurn(0, -1, 1)).map(([one, step]) => one + step),
  prime.map((one) => one * one),
  prime.map((one) => one * one + 1),
  between(1001, 12_000, 1),
).map((limit): Draft => ({ property: 'primes', input: { limit }, expected: primesUpTo(limit) }));
