import fc from 'fast-check';
import type { Draft } from '../draft.js';
import { eachKind, withEdges } from '../in-turn.js';
import { cycled, oneTo, upTo } from '../lists.js';
import { between, widthTraits } from '../numbers.js';

const small = fc.constantFrom(2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47);
// None is larger than in the canonical data, so trial division ends in time.
const large = fc.constantFrom(97, 101, 257, 541, 1009, 7919, 10_007, 46_349, 65_537, 104_729);

const products = eachKind<number[]>(
  upTo(2, small),
  oneTo(9, small),
  fc.tuple(small, between(2, 52)).map(([prime, power]) => cycled([prime], power)),
  fc.tuple(upTo(2, small), large).map(([rest, prime]) => [...rest, prime]),
  fc.tuple(upTo(1, small), large).map(([rest, prime]) => [prime, prime, ...rest]),
  fc.tuple(large, large, large),
  between(31, 52).map((power) => cycled([2], power)),
);

/** The factors are chosen first. Their product stays where a double is exact. */
export const drafts: fc.Arbitrary<Draft> = withEdges([[], [2], [3], [2, 2]], products).map(
  (wished): Draft => {
    let value = 1;
    const primes: number[] = [];
    for (const prime of wished) {
      if (!Number.isSafeInteger(value * prime)) break;
      value *= prime;
      primes.push(prime);
    }
    return {
      property: 'factors',
      input: { value },
      expected: primes.sort((a, b) => a - b),
      traits: widthTraits(value),
    };
  },
);
