import fc from 'fast-check';
import type { Draft } from '../draft.js';
import { columnsOf, grids, linesOf, tabulated } from '../grids.js';
import { eachKind, inTurn } from '../in-turn.js';
import { oneTo } from '../lists.js';
import { between } from '../numbers.js';

// Left open: signs other than + - | and the space.

/** Tries every pair of rows with every pair of columns, and matches the four sides as text. */
function countOf(diagram: string[][]): number {
  const [rows, columns] = [linesOf(diagram), linesOf(columnsOf(diagram))];
  const pairs = (lines: string[]) =>
    lines.flatMap((_, to) => Array.from({ length: to }, (_, from) => [from, to] as const));
  const isSide = (line: string | undefined, [from, to]: readonly [number, number], pattern: RegExp) =>
    pattern.test(line?.slice(from, to + 1) ?? '');
  const widths = pairs(columns);
  return pairs(rows).flatMap((height) =>
    widths.filter(
      (width) =>
        height.every((row) => isSide(rows[row], width, /^\+[-+]*\+$/)) &&
        width.every((column) => isSide(columns[column], height, /^\+[|+]*\+$/)),
    ),
  ).length;
}

const box = fc.record({
  top: between(0, 4),
  left: between(0, 6),
  height: between(1, 4, 1),
  width: between(1, 6, 1),
});
type Box = { top: number; left: number; height: number; width: number };

/** Draws boxes over each other, with a corner wherever two lines meet. */
function drawn(boxes: Box[]): string[][] {
  const rows = Math.max(...boxes.map(({ top, height }) => top + height)) + 1;
  const columns = Math.max(...boxes.map(({ left, width }) => left + width)) + 1;
  const isOn = (
    line: number,
    along: number,
    [first, size]: [number, number],
    [from, length]: [number, number],
  ) => (line === first || line === first + size) && along >= from && along <= from + length;
  return tabulated(rows, columns, (row, column) => {
    const isLevel = boxes.some(({ top, left, height, width }) =>
      isOn(row, column, [top, height], [left, width]),
    );
    const isUpright = boxes.some(({ top, left, height, width }) =>
      isOn(column, row, [left, width], [top, height]),
    );
    return ' -|+'.charAt(Number(isLevel) + 2 * Number(isUpright));
  });
}

/** One sign of the first box is replaced: the first after a corner on one side, or the corner itself. */
const flawed = (
  flaws: fc.Arbitrary<readonly [place: 'top' | 'bottom' | 'left' | 'right' | 'corner', sign: string]>,
) =>
  fc.tuple(oneTo(2, box), flaws).map(([[first, ...others], [place, sign]]) => {
    const { top, left, height, width } = first as Box;
    const [bottom, right] = [top + height + 1, left + width + 1];
    const [row = 0, column = 0] = {
      top: [top, left + 1],
      bottom: [bottom, right - 1],
      left: [top + 1, left],
      right: [bottom - 1, right],
      corner: [bottom, right],
    }[place];
    const diagram = drawn([{ top, left, height: height + 1, width: width + 1 }, ...others]);
    return diagram.with(row, diagram[row]?.with(column, sign) ?? []);
  });

/** Generated cases of rectangles. */
export const drafts: fc.Arbitrary<Draft> = eachKind(
  oneTo(5, box).map(drawn),
  flawed(inTurn(['top', '|'], ['bottom', '|'])),
  flawed(inTurn(['left', '-'], ['right', '-'])),
  flawed(
    inTurn(['top', ' '], ['bottom', ' '], ['left', ' '], ['right', ' '], ['corner', '-'], ['corner', '|']),
  ),
  eachKind(grids(fc.constantFrom(...'+++++-| '), 7), grids(fc.constantFrom(...'++--| '), 9)),
).map((diagram) => ({
  property: 'rectangles',
  input: { strings: linesOf(diagram) },
  expected: countOf(diagram),
}));
