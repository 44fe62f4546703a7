import type { Solution } from '../solution.js';

/** The reference solution of sum-of-multiples. */
export const solution = {
  sum({ factors, limit }: { factors: number[]; limit: number }) {
    let total = 0;
    for (let number = 1; number < limit; number++) {
      if (factors.some((factor) => factor !== 0 && number % factor === 0)) total += number;
    }
    return total;
  },
} satisfies Solution;
