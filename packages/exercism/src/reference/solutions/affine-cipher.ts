import { inFives, substitute } from '../letter-substitution.js';
import { ExerciseError, type Solution } from '../solution.js';

type Message = { phrase: string; key: { a: number; b: number } };

function inverse(a: number): number {
  for (let x = 1; x < 26; x++) if ((a * x - 1) % 26 === 0) return x;
  throw new ExerciseError('a and m must be coprime.');
}

/** The reference solution to affine-cipher. */
export const solution = {
  encode({ phrase, key: { a, b } }: Message) {
    // A key that cannot decode is refused here too.
    inverse(a);
    return inFives(substitute(phrase, (place) => a * place + b));
  },
  decode({ phrase, key: { a, b } }: Message) {
    const factor = inverse(a);
    return substitute(phrase, (place) => factor * (place - b));
  },
} satisfies Solution;
