import type { Solution } from '../solution.js';

/** The reference solution of saddle-points. */
export const solution = {
  saddlePoints: ({ matrix }: { matrix: number[][] }) =>
    matrix.flatMap((heights, row) =>
      heights.flatMap((height, column) => {
        const largestInRow = heights.every((other) => other <= height);
        const smallestInColumn = matrix.every((others) => (others[column] ?? height) >= height);
        return largestInRow && smallestInColumn ? [{ row: row + 1, column: column + 1 }] : [];
      }),
    ),
} satisfies Solution;
