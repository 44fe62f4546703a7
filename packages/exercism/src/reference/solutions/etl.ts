import type { Solution } from '../solution.js';

/** The reference solution to etl. */
export const solution = {
  transform({ legacy }: { legacy: Record<string, string[]> }) {
    return Object.fromEntries(
      Object.entries(legacy).flatMap(([score, letters]) =>
        letters.map((letter) => [letter.toLowerCase(), Number(score)]),
      ),
    );
  },
} satisfies Solution;
