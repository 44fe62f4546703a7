import { ExerciseError, type Solution } from '../solution.js';

type Queen = { position: { row: number; column: number } };

/** The reference solution of queen-attack. */
export const solution = {
  create({ queen }: { queen: Queen }) {
    for (const axis of ['row', 'column'] as const) {
      if (queen.position[axis] < 0) throw new ExerciseError(`${axis} not positive`);
      if (queen.position[axis] > 7) throw new ExerciseError(`${axis} not on board`);
    }
    return 0;
  },
  canAttack({ white_queen: white, black_queen: black }: { white_queen: Queen; black_queen: Queen }) {
    const rows = Math.abs(white.position.row - black.position.row);
    const columns = Math.abs(white.position.column - black.position.column);
    return rows === 0 || columns === 0 || rows === columns;
  },
} satisfies Solution;
