import type { Solution } from '../solution.js';

/** The reference solution of prime-factors. */
export const solution = {
  factors({ value }: { value: number }) {
    const primes: number[] = [];
    let rest = value;
    for (let divisor = 2; divisor * divisor <= rest; divisor++) {
      for (; rest % divisor === 0; rest /= divisor) primes.push(divisor);
    }
    return rest > 1 ? [...primes, rest] : primes;
  },
} satisfies Solution;
