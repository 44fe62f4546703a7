import fc from 'fast-check';
import type { Draft } from '../draft.js';
import { eachKind, inTurn } from '../in-turn.js';
import { oneTo, upTo } from '../lists.js';
import { between } from '../numbers.js';

const side = () => eachKind(fc.constant(1), between(2, 3, 1), between(2, 5, 1), between(6, 12, 1));
/** Three heights, from low to high. Some sort differently as text. */
const heights = inTurn<number[]>(
  [1, 2, 3],
  [0, 0, 1],
  [0, 1, 10],
  [9, 10, 11],
  [2, 9, 100],
  [200, 1000, 70_000],
);
const chosen = upTo(2, between(0, 11));

/** A tree of middle height is planted where each chosen row and column cross, which makes ties common. */
export const drafts: fc.Arbitrary<Draft> = fc
  .tuple(side(), side(), oneTo(37, between(0, 2)), heights, chosen, oneTo(3, between(0, 11)))
  .map(([rows, columns, cells, scale, lowRows, highColumns]): Draft => {
    const at = (row: number, column: number) => {
      let level = cells[(row * columns + column) % cells.length] ?? 0;
      if (lowRows.some((one) => one % rows === row)) level = Math.min(level, 1);
      if (lowRows.length > 0 && highColumns.some((one) => one % columns === column))
        level = Math.max(level, 1);
      return scale[level] ?? 0;
    };
    const matrix = Array.from({ length: rows }, (_, row) =>
      Array.from({ length: columns }, (_, column) => at(row, column)),
    );
    const peaks = matrix.map((row) => Math.max(...row));
    const floors = Array.from({ length: columns }, (_, column) =>
      Math.min(...matrix.map((_, row) => at(row, column))),
    );
    // A row's peak can equal a column's floor only where the two cross.
    const expected = peaks.flatMap((peak, row) =>
      floors.flatMap((floor, column) => (peak === floor ? [{ row: row + 1, column: column + 1 }] : [])),
    );
    return { property: 'saddlePoints', input: { matrix }, expected };
  });
