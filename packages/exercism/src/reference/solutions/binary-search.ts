import { ExerciseError, type Solution } from '../solution.js';

/** The reference solution to binary-search. */
export const solution = {
  find({ array, value }: { array: number[]; value: number }) {
    let [low, high] = [0, array.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      const item = array[middle] as number;
      if (item === value) return middle;
      if (item < value) low = middle + 1;
      else high = middle;
    }
    throw new ExerciseError('value not in array');
  },
} satisfies Solution;
