import type { Solution } from '../solution.js';

const COMMON_YEARS = [1961, 1974, 1987, 1999, 2002, 2015];
const below = (limit: number): number => Math.floor(Math.random() * limit);

function randomBirthdate(): string {
  const year = COMMON_YEARS[below(COMMON_YEARS.length)] as number;
  return new Date(Date.UTC(year, 0, 1 + below(365))).toISOString().slice(0, 10);
}

/** The reference solution to baffling-birthdays. */
export const solution = {
  sharedBirthday: ({ birthdates }: { birthdates: string[] }) =>
    new Set(birthdates.map((date) => date.slice(5))).size < birthdates.length,
  randomBirthdates: ({ groupSize }: { groupSize: number }) =>
    Array.from({ length: groupSize }, randomBirthdate),
  estimatedProbabilityOfSharedBirthday({ groupSize }: { groupSize: number }) {
    let allDiffer = 1;
    for (let taken = 0; taken < groupSize && allDiffer > 0; taken++) allDiffer *= 1 - taken / 365;
    return 100 * (1 - allDiffer);
  },
} satisfies Solution;
