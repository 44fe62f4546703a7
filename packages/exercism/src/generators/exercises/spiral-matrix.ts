import type { Arbitrary } from 'fast-check';
import type { Draft } from '../draft.js';
import { tabulated } from '../grids.js';
import { eachKind } from '../in-turn.js';
import { between } from '../numbers.js';

/** The cells of the outer rings, and then the way round the cell's own ring. */
function numberAt(size: number, row: number, column: number): number {
  const ring = Math.min(row, column, size - 1 - row, size - 1 - column);
  const side = size - 2 * ring;
  const along = row + column - 2 * ring;
  return size ** 2 - side ** 2 + 1 + (row <= column ? along : 4 * (side - 1) - along);
}

/** The canonical data has every size up to 5. From 16, the numbers pass one byte. */
export const drafts: Arbitrary<Draft> = eachKind(between(6, 15), between(16, 40)).map((size) => ({
  property: 'spiralMatrix',
  input: { size },
  expected: tabulated(size, size, (row, column) => numberAt(size, row, column)),
}));
