import type { Solution } from '../solution.js';

/** The reference solution of pythagorean-triplet. */
export const solution = {
  tripletsWithSum({ n }: { n: number }) {
    const triplets: number[][] = [];
    for (let a = 1; 3 * a < n; a++) {
      // a² + b² = (n - a - b)², solved for b.
      const b = (n * (n - 2 * a)) / (2 * (n - a));
      if (Number.isInteger(b) && a < b) triplets.push([a, b, n - a - b]);
    }
    return triplets;
  },
} satisfies Solution;
