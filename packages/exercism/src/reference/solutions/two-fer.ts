import type { Solution } from '../solution.js';

/** The reference solution to two-fer. */
export const solution = {
  twoFer: ({ name }: { name: string | null }) => `One for ${name ?? 'you'}, one for me.`,
} satisfies Solution;
