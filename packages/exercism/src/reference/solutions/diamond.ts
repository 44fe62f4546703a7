import { ExerciseError, type Solution } from '../solution.js';

const A = 'A'.charCodeAt(0);

/** The reference solution to diamond. */
export const solution = {
  rows({ letter }: { letter: string }) {
    if (!/^[A-Z]$/.test(letter)) throw new ExerciseError('the letter must be from A to Z');
    const radius = letter.charCodeAt(0) - A;
    const distances = Array.from({ length: 2 * radius + 1 }, (_, at) => Math.abs(at - radius));
    return distances.map((down) =>
      distances.map((across) => (down + across === radius ? String.fromCharCode(A + across) : ' ')).join(''),
    );
  },
} satisfies Solution;
