import type { Solution } from '../solution.js';

/** The reference solution to gigasecond. */
export const solution = {
  add({ moment }: { moment: string }) {
    const start = Date.parse(moment.includes('T') ? `${moment}Z` : moment);
    return new Date(start + 1e12).toISOString().slice(0, 19);
  },
} satisfies Solution;
