import { ExerciseError, type Solution } from '../solution.js';

/** The reference solution of perfect-numbers. */
export const solution = {
  classify({ number }: { number: number }) {
    if (number < 1) throw new ExerciseError('Classification is only possible for positive integers.');
    let aliquot = -number;
    for (let factor = 1; factor * factor <= number; factor++) {
      if (number % factor === 0) aliquot += factor * factor === number ? factor : factor + number / factor;
    }
    if (aliquot === number) return 'perfect';
    return aliquot > number ? 'abundant' : 'deficient';
  },
} satisfies Solution;
