import { ExerciseError, type Solution } from '../solution.js';

const EARTH_YEAR_SECONDS = 31_557_600;
const EARTH_YEARS = new Map([
  ['Mercury', 0.2408467],
  ['Venus', 0.61519726],
  ['Earth', 1],
  ['Mars', 1.8808158],
  ['Jupiter', 11.862615],
  ['Saturn', 29.447498],
  ['Uranus', 84.016846],
  ['Neptune', 164.79132],
]);

/** The reference solution of space-age. */
export const solution = {
  age({ planet, seconds }: { planet: string; seconds: number }) {
    const period = EARTH_YEARS.get(planet);
    if (period === undefined) throw new ExerciseError('not a planet');
    return Math.round((seconds / EARTH_YEAR_SECONDS / period) * 100) / 100;
  },
} satisfies Solution;
