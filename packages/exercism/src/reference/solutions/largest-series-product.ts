import { ExerciseError, type Solution } from '../solution.js';

/** The reference solution of largest-series-product. */
export const solution = {
  largestProduct({ digits, span }: { digits: string; span: number }) {
    if (span < 0) throw new ExerciseError('span must not be negative');
    if (span > digits.length) throw new ExerciseError('span must not exceed string length');
    if (/\D/.test(digits)) throw new ExerciseError('digits input must only contain digits');
    let largest = 0;
    for (let start = 0; start + span <= digits.length; start++) {
      const series = [...digits.slice(start, start + span)];
      largest = Math.max(
        largest,
        series.reduce((product, digit) => product * Number(digit), 1),
      );
    }
    return largest;
  },
} satisfies Solution;
