import { ExerciseError, type Solution } from '../solution.js';

/** The reference solution to hamming. */
export const solution = {
  distance({ strand1, strand2 }: { strand1: string; strand2: string }) {
    if (strand1.length !== strand2.length) throw new ExerciseError('strands must be of equal length');
    return strand1.split('').filter((base, at) => base !== strand2[at]).length;
  },
} satisfies Solution;
