import type { Solution } from '../solution.js';

function suffixOf(number: number): string {
  if (Math.floor(number / 10) % 10 === 1) return 'th';
  return ['th', 'st', 'nd', 'rd'][number % 10] ?? 'th';
}

/** The reference solution to line-up. */
export const solution = {
  format: ({ name, number }: { name: string; number: number }) =>
    `${name}, you are the ${number}${suffixOf(number)} customer we serve today. Thank you!`,
} satisfies Solution;
