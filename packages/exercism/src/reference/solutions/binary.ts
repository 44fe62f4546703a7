import type { Solution } from '../solution.js';

/** The reference solution to binary. */
export const solution = {
  decimal({ binary }: { binary: string }) {
    if (!/^[01]+$/.test(binary)) return null;
    return [...binary].reduce((value, digit) => 2 * value + Number(digit), 0);
  },
} satisfies Solution;
