import type { Solution } from '../solution.js';

/** The reference solution to book-store. */
export const solution = {
  total({ basket }: { basket: number[] }) {
    const [a = 0, b = 0, c = 0, d = 0, e = 0] = [...new Set(basket)]
      .map((title) => basket.filter((book) => book === title).length)
      .sort((x, y) => y - x);
    const inLargestGroups = 800 * (a - b) + 1520 * (b - c) + 2160 * (c - d) + 2560 * (d - e) + 3000 * e;
    // A group of five and one of three cost 40 cents more than two groups of four. No other exchange saves money.
    return inLargestGroups - 40 * Math.min(e, c - d);
  },
} satisfies Solution;
