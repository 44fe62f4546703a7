import type { Solution } from '../solution.js';

/** The reference solution to accumulate. */
export const solution = {
  accumulate({ list, accumulator }: { list: unknown[]; accumulator: (item: unknown) => unknown }) {
    return list.map((item) => accumulator(item));
  },
} satisfies Solution;
