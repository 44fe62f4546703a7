import type { Solution } from '../solution.js';

/** The reference solution to leap. */
export const solution = {
  leapYear: ({ year }: { year: number }) => year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0),
} satisfies Solution;
