import fc, { type Arbitrary } from 'fast-check';
import { eachKind } from './in-turn.js';
import { oneTo } from './lists.js';
import { between } from './numbers.js';

export function tabulated<T>(rows: number, columns: number, cell: (row: number, column: number) => T): T[][] {
  return Array.from({ length: rows }, (_, row) =>
    Array.from({ length: columns }, (_, column) => cell(row, column)),
  );
}

export function columnsOf<T>(grid: readonly T[][]): T[][] {
  return tabulated(grid[0]?.length ?? 0, grid.length, (column, row) => grid[row]?.[column] as T);
}

export const linesOf = (grid: readonly string[][]): string[] => grid.map((row) => row.join(''));

/** Grids of every shape in turn: a row or a column, small, wide, tall and large. Shrinking crops them. */
export function grids<T>(cell: Arbitrary<T>, longest = 14): Arbitrary<T[][]> {
  const [one, short, long] = [between(1, 1, 1), between(2, 5, 1), between(longest - 3, longest, 1)];
  const shapes = eachKind(
    eachKind(fc.tuple(one, short), fc.tuple(short, one), fc.tuple(one, long), fc.tuple(long, one)),
    fc.tuple(short, short),
    fc.tuple(short, long),
    fc.tuple(long, short),
    fc.tuple(long, long),
  );
  return fc
    .tuple(shapes, oneTo(120, cell))
    .map(([[rows, columns], cells]) =>
      tabulated(rows, columns, (row, column) => cells[(row * longest + column) % cells.length] as T),
    );
}

/** For each cell, the sum of the block of nine that has it in the middle. */
export function blockSums(grid: readonly number[][]): number[][] {
  const widened = (rows: readonly number[][]) =>
    rows.map((row) => row.map((cell, at) => (row[at - 1] ?? 0) + cell + (row[at + 1] ?? 0)));
  return columnsOf(widened(columnsOf(widened(grid))));
}

/** Numbers the cells so that equal ones that are joined get the same number. Each step also joins in reverse. */
export function regionsOf(
  grid: readonly string[][],
  steps: readonly [down: number, right: number][],
): number[][] {
  const width = grid[0]?.length ?? 0;
  const merged = new Map<number, number>();
  const regionAt = (row: number, column: number) => {
    let region = row * width + column;
    for (let next = merged.get(region); next !== undefined; next = merged.get(region)) region = next;
    return region;
  };
  for (const [row, signs] of grid.entries()) {
    for (const [column, sign] of signs.entries()) {
      for (const [down, right] of steps) {
        if (grid[row + down]?.[column + right] !== sign) continue;
        const [here, there] = [regionAt(row, column), regionAt(row + down, column + right)];
        if (here !== there) merged.set(there, here);
      }
    }
  }
  return tabulated(grid.length, width, regionAt);
}
