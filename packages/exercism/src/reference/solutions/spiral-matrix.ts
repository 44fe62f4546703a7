import type { Solution } from '../solution.js';

/** A spiral is its top row above a smaller spiral that is turned clockwise. */
function spiral(rows: number, columns: number, first: number): number[][] {
  if (rows === 0 || columns === 0) return [];
  const rest = spiral(columns, rows - 1, first + columns).reverse();
  const below = Array.from({ length: rows - 1 }, (_, at) => rest.flatMap((row) => row[at] ?? []));
  return [Array.from({ length: columns }, (_, at) => first + at), ...below];
}

/** The reference solution of spiral-matrix. */
export const solution = {
  spiralMatrix: ({ size }: { size: number }) => spiral(size, size, 1),
} satisfies Solution;
