import fc from 'fast-check';
import type { Draft } from '../draft.js';
import { columnsOf, grids } from '../grids.js';
import { eachKind } from '../in-turn.js';
import { between } from '../numbers.js';

// Left open: signs, fractions, rows of different lengths, and an index outside the matrix.

const entries = fc.oneof({ withCrossShrink: true }, fc.nat(2), between(0, 120), between(0, 2 ** 31 - 1));

/** The lines that may be asked for are made first, and written as the rows or as the columns. */
const asked = (property: string, rowsOf: (lines: number[][]) => number[][]) =>
  fc.tuple(grids(entries), eachKind(between(0, 13), fc.constant(-1))).map(([lines, place]): Draft => {
    const at = (place + lines.length) % lines.length;
    const string = rowsOf(lines)
      .map((row) => row.join(' '))
      .join('\n');
    return { property, input: { string, index: at + 1 }, expected: lines[at] ?? [] };
  });

/** Generated cases of matrix. */
export const drafts: fc.Arbitrary<Draft> = eachKind(
  asked('row', (lines) => lines),
  asked('column', columnsOf),
);
