import type { Solution } from '../solution.js';

/** The reference solution of pangram. */
export const solution = {
  isPangram: ({ sentence }: { sentence: string }) =>
    new Set(sentence.match(/[a-z]/gi)?.map((letter) => letter.toLowerCase())).size === 26,
} satisfies Solution;
