import { type Cell, cellsWith, flood, ORTHOGONAL } from '../grid.js';
import type { Solution } from '../solution.js';

const HEXAGONAL: Cell[] = [...ORTHOGONAL, [-1, 1], [1, -1]];

/** The reference solution of connect. */
export const solution = {
  winner({ board }: { board: string[] }) {
    const grid = board.map((line) => line.replaceAll(' ', ''));
    const crosses = (stone: string, axis: 0 | 1, length: number) => {
      const starts = cellsWith(grid, stone).filter((cell) => cell[axis] === 0);
      return flood(grid, starts, HEXAGONAL).some((cell) => cell[axis] === length - 1);
    };
    if (crosses('O', 0, grid.length)) return 'O';
    return crosses('X', 1, grid[0]?.length ?? 0) ? 'X' : '';
  },
} satisfies Solution;
