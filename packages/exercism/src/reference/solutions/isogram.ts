import type { Solution } from '../solution.js';

/** The reference solution to isogram. */
export const solution = {
  isIsogram({ phrase }: { phrase: string }) {
    const letters = phrase.toLowerCase().match(/\p{L}/gu) ?? [];
    return new Set(letters).size === letters.length;
  },
} satisfies Solution;
