import type { Solution } from '../solution.js';

/** The reference solution to flatten-array. */
export const solution = {
  flatten: ({ array }: { array: unknown[] }) => array.flat(Infinity).filter((item) => item !== null),
} satisfies Solution;
