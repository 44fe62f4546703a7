import fc from 'fast-check';
import type { Draft } from '../draft.js';
import { columnsOf, grids, regionsOf, tabulated } from '../grids.js';
import { eachKind, inTurn } from '../in-turn.js';
import { between } from '../numbers.js';

// Left open: a board with no fields.

function winnerOf(board: string[][]): string {
  const regions = regionsOf(board, [
    [0, 1],
    [1, 0],
    [1, -1],
  ]);
  const spans = (stone: string, signs: string[][], numbers: number[][]) =>
    numbers[0]?.some((region, at) => signs[0]?.[at] === stone && numbers.at(-1)?.includes(region));
  if (spans('X', columnsOf(board), columnsOf(regions))) return 'X';
  return spans('O', board, regions) ? 'O' : '';
}

/** A path of X that goes right, back to the left and right again, with or without one stone missing. */
const winding = (isBroken: boolean) =>
  fc.tuple(between(5, 12, 5), between(0, 999), inTurn('.', 'O')).map(([width, gap, filler]) => {
    const sign = (row: number, column: number) => {
      const [from, to] =
        [
          [0, width - 3],
          [width - 3, width - 3],
          [2, width - 3],
          [2, 2],
          [2, width - 1],
        ][row] ?? [];
      return column >= Number(from) && column <= Number(to) ? 'X' : filler;
    };
    const missing = isBroken ? gap % width : -1;
    return tabulated(5, width, (row, column) => (row === 4 && column === missing ? '.' : sign(row, column)));
  });

/** Stones on two opposite edges that would join if the board wrapped round. */
const split = fc
  .tuple(grids(fc.constantFrom('X', 'X', '.'), 6), between(1, 4))
  .map(([board, at]) => board.map((row) => row.toSpliced(at, 0, '.')));

const SWAPPED: Record<string, string> = { X: 'O', O: 'X' };

/** Each kind of board is also mirrored, so that the other player has the same position. */
const played = (boards: fc.Arbitrary<string[][]>) =>
  fc.tuple(boards, inTurn(false, true)).map(([drawn, isMirrored]): Draft => {
    const board = isMirrored
      ? columnsOf(drawn).map((row) => row.map((sign) => SWAPPED[sign] ?? sign))
      : drawn;
    const lines = board.map((row, at) => ' '.repeat(at) + row.join(' '));
    return { property: 'winner', input: { board: lines }, expected: winnerOf(board) };
  });

/** Crowded boards are small, since a plain search may try every path. */
export const drafts: fc.Arbitrary<Draft> = eachKind(
  played(grids(fc.constantFrom('.', 'X', 'X', 'O'), 6)),
  played(grids(fc.constantFrom('X', 'O'), 6)),
  played(split),
  played(winding(false)),
  played(winding(true)),
);
