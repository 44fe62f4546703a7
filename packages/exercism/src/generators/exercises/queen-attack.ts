import fc from 'fast-check';
import type { Draft } from '../draft.js';
import { eachKind, inTurn } from '../in-turn.js';
import { between } from '../numbers.js';

// Left open: two queens on one square.

const queenAt = (row: number, column: number) => ({ position: { row, column } });

const placed = inTurn<[number, number]>([0, 0], [7, 7], [0, 7], [7, 0]).map(
  (square): Draft => ({ property: 'create', input: { queen: queenAt(...square) }, expected: 0 }),
);
const offBoard = fc
  .tuple(inTurn(-1, 8), between(0, 7), inTurn(false, true))
  .map(([off, on, isRow]): Draft => {
    return {
      property: 'create',
      input: { queen: isRow ? queenAt(off, on) : queenAt(on, off) },
      rejects: true,
    };
  });

/** Two queens that are so many rows and columns apart, in any direction and anywhere on the board. */
const apart = (distances: fc.Arbitrary<[number, number]>, expected: boolean) =>
  fc
    .tuple(distances, between(0, 7), between(0, 7), between(0, 7))
    .map(([distance, top, left, turn]): Draft => {
      const [rows, columns] = turn < 4 ? distance : [distance[1], distance[0]];
      const ends = (from: number, length: number, isReversed: boolean): [number, number] => {
        const low = from % (8 - length);
        return isReversed ? [low + length, low] : [low, low + length];
      };
      const [[whiteRow, blackRow], [whiteColumn, blackColumn]] = [
        ends(top, rows, turn % 2 === 1),
        ends(left, columns, turn % 4 > 1),
      ];
      return {
        property: 'canAttack',
        input: { white_queen: queenAt(whiteRow, whiteColumn), black_queen: queenAt(blackRow, blackColumn) },
        expected,
      };
    });

const reach = () => eachKind(between(1, 6, 1), between(7, 7, 1));

/** Generated cases of queen-attack. */
export const drafts: fc.Arbitrary<Draft> = eachKind(
  placed,
  offBoard,
  apart(
    reach().map((far) => [0, far]),
    true,
  ),
  apart(
    reach().map((far) => [far, far]),
    true,
  ),
  // One square off a diagonal, where a slope that is rounded down is 1.
  apart(
    between(2, 6, 1).map((far) => [far, far + 1]),
    false,
  ),
  // On a diagonal only if the board wraps round, or anywhere else.
  apart(
    eachKind(
      inTurn<[number, number]>([1, 7], [2, 6], [3, 5]),
      fc.tuple(between(1, 7, 1), between(1, 7, 1)).filter(([a, b]) => a !== b),
    ),
    false,
  ),
);
