import { inFives, substitute } from '../letter-substitution.js';
import type { Solution } from '../solution.js';

const mirror = ({ phrase }: { phrase: string }) => substitute(phrase, (place) => 25 - place);

/** The reference solution to atbash-cipher. */
export const solution = {
  encode: (input: { phrase: string }) => inFives(mirror(input)),
  decode: mirror,
} satisfies Solution;
