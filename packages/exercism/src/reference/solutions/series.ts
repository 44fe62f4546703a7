import { ExerciseError, type Solution } from '../solution.js';

/** The reference solution to series. */
export const solution = {
  slices({ series, sliceLength }: { series: string; sliceLength: number }) {
    if (sliceLength < 1) throw new ExerciseError('slice length must be positive');
    if (sliceLength > series.length)
      throw new ExerciseError('slice length cannot be greater than series length');
    return Array.from({ length: series.length - sliceLength + 1 }, (_, at) =>
      series.slice(at, at + sliceLength),
    );
  },
} satisfies Solution;
