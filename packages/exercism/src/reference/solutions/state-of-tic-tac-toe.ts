import { ExerciseError, type Solution } from '../solution.js';

const LINES = ['012', '345', '678', '036', '147', '258', '048', '246'];

/** The reference solution of state-of-tic-tac-toe. */
export const solution = {
  gamestate({ board }: { board: string[] }) {
    const cells = [...board.join('')];
    const count = (mark: string) => cells.filter((cell) => cell === mark).length;
    const hasLine = (mark: string) =>
      LINES.some((line) => [...line].every((at) => cells[Number(at)] === mark));
    const lead = count('X') - count('O');
    if (lead > 1) throw new ExerciseError('Wrong turn order: X went twice');
    if (lead < 0) throw new ExerciseError('Wrong turn order: O started');
    const [last, next] = lead === 1 ? (['X', 'O'] as const) : (['O', 'X'] as const);
    if (hasLine(next))
      throw new ExerciseError('Impossible board: game should have ended after the game was won');
    if (hasLine(last)) return 'win';
    return cells.includes(' ') ? 'ongoing' : 'draw';
  },
} satisfies Solution;
