import { ExerciseError, type Solution } from '../solution.js';

/** The reference solution of phone-number. */
export const solution = {
  clean({ phrase }: { phrase: string }) {
    const digits = phrase.replace(/[\s().+-]/g, '');
    if (/\p{L}/u.test(digits)) throw new ExerciseError('letters not permitted');
    if (/\D/.test(digits)) throw new ExerciseError('punctuations not permitted');
    if (digits.length < 10) throw new ExerciseError('must not be fewer than 10 digits');
    if (digits.length > 11) throw new ExerciseError('must not be greater than 11 digits');
    if (digits.length === 11 && digits[0] !== '1') throw new ExerciseError('11 digits must start with 1');
    const number = digits.slice(-10);
    for (const [code, first] of [
      ['area', number[0]],
      ['exchange', number[3]],
    ]) {
      if (first === '0' || first === '1')
        throw new ExerciseError(`${code} code cannot start with ${first === '0' ? 'zero' : 'one'}`);
    }
    return number;
  },
} satisfies Solution;
