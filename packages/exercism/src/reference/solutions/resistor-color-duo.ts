import { digitOf } from '../resistor-bands.js';
import type { Solution } from '../solution.js';

/** The reference solution to resistor-color-duo. */
export const solution = {
  value: ({ colors }: { colors: string[] }) => 10 * digitOf(colors[0]) + digitOf(colors[1]),
} satisfies Solution;
