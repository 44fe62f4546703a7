import fc from 'fast-check';
import type { Draft } from '../draft.js';
import { eachKind } from '../in-turn.js';

/** Three equal marks in a row, a column or a diagonal of the nine cells. */
const LINE = /^(?:...)*(\w)\1\1|(\w)..\2..\2|^(\w)...\3...\3|^..(\w).\4.\4/;

/** Whether taking back moves leads to the empty board, through boards that nobody has won. */
function isReachable(cells: string): boolean {
  const moves = cells.replaceAll(' ', '').length;
  const last = moves % 2 === 1 ? 'X' : 'O';
  if (moves === 0) return true;
  if (cells.split('X').length - 1 !== Math.ceil(moves / 2)) return false;
  return [...cells].some((mark, at) => {
    const before = `${cells.slice(0, at)} ${cells.slice(at + 1)}`;
    return mark === last && !LINE.test(before) && isReachable(before);
  });
}

/** Boards with one of the given numbers of X and O, with or without a line. */
function boards(hasLine: boolean, ...counts: [crosses: number, noughts: number][]): fc.Arbitrary<Draft> {
  const arranged = ([crosses, noughts]: [number, number]) =>
    fc
      .shuffledSubarray([...('X'.repeat(crosses) + 'O'.repeat(noughts)).padEnd(9)], { minLength: 9 })
      .map((marks) => marks.join(''))
      .filter((cells) => LINE.test(cells) === hasLine);
  return eachKind(...counts.map(arranged)).map((cells) => {
    const asked = {
      property: 'gamestate',
      input: { board: [0, 3, 6].map((from) => cells.slice(from, from + 3)) },
    };
    if (!isReachable(cells)) return { ...asked, rejects: true };
    if (hasLine) return { ...asked, expected: 'win' };
    return { ...asked, expected: cells.includes(' ') ? 'ongoing' : 'draw' };
  });
}

/** Generated cases of state-of-tic-tac-toe. A line may be a win, or show that play went on after one. */
export const drafts: fc.Arbitrary<Draft> = eachKind(
  boards(false, [0, 0], [1, 0], [1, 1], [2, 2], [3, 2], [3, 3], [4, 3]),
  boards(false, [4, 4], [5, 4]),
  boards(true, [3, 2], [4, 3], [5, 4]),
  boards(true, [3, 3], [4, 4]),
  boards(false, [0, 1], [2, 0], [2, 3], [4, 2], [5, 3], [4, 5]),
  boards(true, [3, 1], [2, 3], [3, 4], [5, 3], [6, 3], [4, 5]),
);
