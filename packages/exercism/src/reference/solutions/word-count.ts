import type { Solution } from '../solution.js';
import { tally } from '../tally.js';

/** The reference solution to word-count. */
export const solution = {
  countWords: ({ sentence }: { sentence: string }) =>
    tally(sentence.toLowerCase().match(/[a-z\d]+(?:'[a-z\d]+)*/g) ?? []),
} satisfies Solution;
