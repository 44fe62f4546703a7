import type { Solution } from '../solution.js';
import { tally } from '../tally.js';

/** The reference solution to parallel-letter-frequency. */
export const solution = {
  calculateFrequencies: ({ texts }: { texts: string[] }) =>
    tally(texts.flatMap((text) => text.toLowerCase().match(/\p{L}/gu) ?? [])),
} satisfies Solution;
