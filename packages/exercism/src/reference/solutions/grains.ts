import { ExerciseError, type Solution } from '../solution.js';

/** The reference solution to grains. */
export const solution = {
  square({ square }: { square: number }) {
    if (square < 1 || square > 64) throw new ExerciseError('square must be between 1 and 64');
    return 2n ** BigInt(square - 1);
  },
  total: () => 2n ** 64n - 1n,
} satisfies Solution;
