import fc from 'fast-check';
import type { Draft } from '../draft.js';
import { blockSums, grids } from '../grids.js';
import { eachKind } from '../in-turn.js';

const populated = (...cells: number[]) => grids(fc.constantFrom(...cells));

/** A block of nine with three live cells has a live middle next. With four, the middle stays as it is. */
export const drafts: fc.Arbitrary<Draft> = eachKind(
  populated(0, 0, 1),
  populated(0, 1),
  populated(0, 1, 1, 1),
).map((matrix) => ({
  property: 'tick',
  input: { matrix },
  expected: blockSums(matrix).map((sums, row) =>
    sums.map((sum, column) => (sum === 4 ? Number(matrix[row]?.[column]) : Number(sum === 3))),
  ),
}));
