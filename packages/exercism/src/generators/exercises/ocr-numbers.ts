import fc from 'fast-check';
import type { Draft } from '../draft.js';
import { grids } from '../grids.js';
import { eachKind, inTurn } from '../in-turn.js';
import { between } from '../numbers.js';

// Left open: no rows, rows of different lengths, and marks in a cell's fourth row.

/** The strokes of each digit, as places in a cell of three by three. */
const STROKES = ['135678', '58', '14567', '14578', '3458', '13478', '134678', '158', '1345678', '134578'];
const glyphOf = (places: string) =>
  [...'|_||_||_|'].map((mark, at) => (places.includes(String(at)) ? mark : ' ')).join('');
const GLYPHS = STROKES.map(glyphOf);

const digit = fc.constantFrom(...GLYPHS);
/** A digit with one place changed, which may make another digit. */
const smudged = fc
  .tuple(digit, between(0, 8), fc.constantFrom(' ', '_', '|'))
  .map(([glyph, at, mark]) => [...glyph].with(at, mark).join(''));
const blank = fc.constant(glyphOf(''));

function rowsOf(cells: string[][]): string[] {
  return cells.flatMap((line) =>
    [0, 3, 6, 9].map((from) => line.map((cell) => cell.slice(from, from + 3).padEnd(3)).join('')),
  );
}

const read = (cells: fc.Arbitrary<string[][]>) =>
  cells.map((lines): Draft => {
    const texts = lines.map((line) =>
      line.map((cell) => '?0123456789'.charAt(GLYPHS.indexOf(cell) + 1)).join(''),
    );
    return { property: 'convert', input: { rows: rowsOf(lines) }, expected: texts.join(',') };
  });

const misshapen = (edit: (rows: string[], by: number) => string[]) =>
  fc.tuple(grids(digit, 4), inTurn(-1, 1, -2, 2)).map(
    ([cells, by]): Draft => ({
      property: 'convert',
      input: { rows: edit(rowsOf(cells), by) },
      rejects: true,
    }),
  );

/** Generated cases of ocr-numbers. */
export const drafts: fc.Arbitrary<Draft> = eachKind(
  read(grids(digit)),
  read(eachKind(grids(fc.oneof(digit, smudged), 6), grids(fc.oneof(digit, blank), 4))),
  read(grids(smudged, 12)),
  read(
    between(17, 24, 1).map((length) => [Array.from({ length }, (_, at) => String(GLYPHS[(at * 7) % 10]))]),
  ),
  misshapen((rows, by) => [...rows, ...Array<string>(2).fill(String(rows[3]))].slice(0, rows.length + by)),
  misshapen((rows, by) => rows.map((row) => `${row}  `.slice(0, row.length + by))),
);
