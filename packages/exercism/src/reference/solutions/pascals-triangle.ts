import type { Solution } from '../solution.js';

/** The reference solution to pascals-triangle. */
export const solution = {
  rows({ count }: { count: number }) {
    const rows: number[][] = [];
    while (rows.length < count) {
      const above = rows.at(-1) ?? [];
      rows.push([1, ...above.map((value, at) => value + (above[at + 1] ?? 0))]);
    }
    return rows;
  },
} satisfies Solution;
