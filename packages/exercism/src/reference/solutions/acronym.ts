import type { Solution } from '../solution.js';

/** The reference solution to acronym. */
export const solution = {
  abbreviate({ phrase }: { phrase: string }) {
    return phrase
      .split(/[\s-]+/)
      .map((word) => /[\p{L}\p{N}]/u.exec(word)?.[0] ?? '')
      .join('')
      .toUpperCase();
  },
} satisfies Solution;
