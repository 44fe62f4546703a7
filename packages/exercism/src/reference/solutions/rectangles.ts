import { type Cell, cellsWith } from '../grid.js';
import type { Solution } from '../solution.js';

/** The corners that an unbroken line joins to a corner, in one direction. */
function joined(grid: string[], [row, column]: Cell, [down, right]: Cell, line: string): Cell[] {
  const corners: Cell[] = [];
  for (let far = 1; ; far++) {
    const cell: Cell = [row + far * down, column + far * right];
    const sign = grid[cell[0]]?.[cell[1]];
    if (sign === '+') corners.push(cell);
    else if (sign !== line) return corners;
  }
}

/** The reference solution of rectangles. */
export const solution = {
  rectangles({ strings }: { strings: string[] }) {
    const across = (corner: Cell) => joined(strings, corner, [0, 1], '-');
    const down = (corner: Cell) => joined(strings, corner, [1, 0], '|');
    return cellsWith(strings, '+').flatMap((corner) => {
      const opposite = new Set(across(corner).flatMap(down).map(String));
      return down(corner)
        .flatMap(across)
        .filter((cell) => opposite.has(String(cell)));
    }).length;
  },
} satisfies Solution;
