/** A place in a grid, or a step from one place to another. */
export type Cell = readonly [row: number, column: number];

export const ORTHOGONAL: readonly Cell[] = [
  [-1, 0],
  [0, -1],
  [0, 1],
  [1, 0],
];
export const AROUND: readonly Cell[] = [...ORTHOGONAL, [-1, -1], [-1, 1], [1, -1], [1, 1]];

/** What the grid holds one step away from a cell, for each step that stays inside it. */
export function neighbours<T>(
  grid: readonly ArrayLike<T>[],
  [row, column]: Cell,
  steps: readonly Cell[],
): T[] {
  return steps.flatMap(([down, right]) => grid[row + down]?.[column + right] ?? []);
}

/** The cells that hold a sign, row by row. */
export function cellsWith(grid: readonly string[], sign: string): Cell[] {
  return grid.flatMap((line, row) =>
    [...line].flatMap((one, column): Cell[] => (one === sign ? [[row, column]] : [])),
  );
}

/** The starts, and every cell that steps over cells of the same sign reach from one of them. */
export function flood(grid: readonly string[], starts: readonly Cell[], steps: readonly Cell[]): Cell[] {
  const reached = new Map(starts.map((cell) => [String(cell), cell]));
  for (const [row, column] of reached.values()) {
    for (const [down, right] of steps) {
      const next: Cell = [row + down, column + right];
      if (grid[next[0]]?.[next[1]] === grid[row]?.[column]) reached.set(String(next), next);
    }
  }
  return [...reached.values()];
}
