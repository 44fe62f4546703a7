import type { Solution } from '../solution.js';

/** The reference solution to darts. */
export const solution = {
  score({ x, y }: { x: number; y: number }) {
    const squared = x * x + y * y;
    if (squared <= 1) return 10;
    if (squared <= 25) return 5;
    return squared <= 100 ? 1 : 0;
  },
} satisfies Solution;
