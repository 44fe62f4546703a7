import type { Solution } from '../solution.js';

/** The reference solution to sieve. */
export const solution = {
  primes({ limit }: { limit: number }) {
    const marked = new Uint8Array(Math.max(0, limit + 1));
    const primes: number[] = [];
    for (let number = 2; number <= limit; number++) {
      if (marked[number]) continue;
      primes.push(number);
      for (let multiple = number * number; multiple <= limit; multiple += number) marked[multiple] = 1;
    }
    return primes;
  },
} satisfies Solution;
