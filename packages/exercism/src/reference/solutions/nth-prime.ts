import { ExerciseError, type Solution } from '../solution.js';
import { solution as sieve } from './sieve.js';

/** The reference solution to nth-prime. */
export const solution = {
  prime({ number }: { number: number }) {
    if (number < 1) throw new ExerciseError('there is no zeroth prime');
    let primes: number[] = [];
    for (let limit = 16; primes.length < number; limit *= 2) primes = sieve.primes({ limit });
    return primes[number - 1];
  },
} satisfies Solution;
