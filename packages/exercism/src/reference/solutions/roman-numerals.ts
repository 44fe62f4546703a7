import { ExerciseError, type Solution } from '../solution.js';

const NUMERALS = {
  M: 1000,
  CM: 900,
  D: 500,
  CD: 400,
  C: 100,
  XC: 90,
  L: 50,
  XL: 40,
  X: 10,
  IX: 9,
  V: 5,
  IV: 4,
  I: 1,
};

/** The reference solution of roman-numerals. */
export const solution = {
  roman({ number }: { number: number }) {
    if (number < 1 || number > 3999) throw new ExerciseError('the number must be from 1 to 3999');
    let rest = number;
    let written = '';
    for (const [numeral, value] of Object.entries(NUMERALS)) {
      written += numeral.repeat(Math.floor(rest / value));
      rest %= value;
    }
    return written;
  },
} satisfies Solution;
