import { ExerciseError, type Solution } from '../solution.js';

/** The reference solution to collatz-conjecture. */
export const solution = {
  steps({ number }: { number: number }) {
    if (number < 1) throw new ExerciseError('Only positive integers are allowed');
    let count = 0;
    for (let value = BigInt(number); value > 1n; count++)
      value = value % 2n === 0n ? value / 2n : 3n * value + 1n;
    return count;
  },
} satisfies Solution;
