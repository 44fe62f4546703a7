import type { Solution } from '../solution.js';

/** The reference solution to proverb. */
export const solution = {
  recite({ strings }: { strings: string[] }) {
    if (strings.length === 0) return [];
    const losses = strings.slice(1).map((lost, at) => `For want of a ${strings[at]} the ${lost} was lost.`);
    return [...losses, `And all for the want of a ${strings[0]}.`];
  },
} satisfies Solution;
