import { ExerciseError, type Solution } from '../solution.js';

const SMALL = `zero one two three four five six seven eight nine ten
  eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen`.split(/\s+/);
const TENS = 'twenty thirty forty fifty sixty seventy eighty ninety'.split(' ');
const SCALES = Object.entries({ billion: 1e9, million: 1e6, thousand: 1000, hundred: 100 });

function inWords(number: number): string {
  const followed = (start: string, joint: string, rest: number) =>
    rest ? start + joint + inWords(rest) : start;
  for (const [name, size] of SCALES) {
    if (number >= size) return followed(`${inWords(Math.floor(number / size))} ${name}`, ' ', number % size);
  }
  return SMALL[number] ?? followed(TENS[Math.floor(number / 10) - 2] ?? '', '-', number % 10);
}

/** The reference solution to say. */
export const solution = {
  say({ number }: { number: number }) {
    if (!Number.isInteger(number) || number < 0 || number >= 1e12)
      throw new ExerciseError('input out of range');
    return inWords(number);
  },
} satisfies Solution;
