import type { Solution } from '../solution.js';

/** The reference solution to micro-blog. */
export const solution = {
  truncate: ({ phrase }: { phrase: string }) => [...phrase].slice(0, 5).join(''),
} satisfies Solution;
