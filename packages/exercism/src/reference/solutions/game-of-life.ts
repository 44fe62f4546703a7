import { AROUND, neighbours } from '../grid.js';
import type { Solution } from '../solution.js';

/** The reference solution of game-of-life. */
export const solution = {
  tick: ({ matrix }: { matrix: number[][] }) =>
    matrix.map((cells, row) =>
      cells.map((cell, column) => {
        const alive = neighbours(matrix, [row, column], AROUND).filter((other) => other === 1).length;
        return Number(alive === 3 || (alive === 2 && cell === 1));
      }),
    ),
} satisfies Solution;
