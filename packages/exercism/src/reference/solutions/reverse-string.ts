import type { Solution } from '../solution.js';

/** The reference solution to reverse-string. */
export const solution = {
  reverse({ value }: { value: string }) {
    const graphemes = Array.from(new Intl.Segmenter('en').segment(value), ({ segment }) => segment);
    return graphemes.reverse().join('');
  },
} satisfies Solution;
