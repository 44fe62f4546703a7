import fc from 'fast-check';
import type { Draft } from '../draft.js';

const side = fc.integer({ min: 1, max: 4 });

/** Generated cases of saddle-points. */
export const drafts: fc.Arbitrary<Draft> = fc
  .tuple(side, side, fc.array(fc.constantFrom(1, 2, 9, 10), { maxLength: 16, size: 'max' }))
  .map(([rows, columns, cells]): Draft => {
    const at = (row: number, column: number) => cells[row * columns + column] ?? 1;
    const matrix = Array.from({ length: rows }, (_, row) =>
      Array.from({ length: columns }, (_, column) => at(row, column)),
    );
    const peaks = matrix.map((heights) => Math.max(...heights));
    const floors = Array.from({ length: columns }, (_, column) =>
      Math.min(...matrix.map((_, row) => at(row, column))),
    );
    // A row's peak can equal a column's floor only where the two cross.
    const expected = peaks.flatMap((peak, row) =>
      floors.flatMap((floor, column) => (peak === floor ? [{ row: row + 1, column: column + 1 }] : [])),
    );
    return { property: 'saddlePoints', input: { matrix }, expected };
  });
