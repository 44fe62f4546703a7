import fc from 'fast-check';
import type { Draft } from '../draft.js';

/** Generated cases of prime-factors. */
export const drafts: fc.Arbitrary<Draft> = fc
  .array(fc.constantFrom(2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 97, 101, 541), { maxLength: 5 })
  .map(
    (primes): Draft => ({
      property: 'factors',
      input: { value: primes.reduce((product: number, prime) => product * prime, 1) },
      expected: primes.toSorted((a, b) => a - b),
    }),
  );
