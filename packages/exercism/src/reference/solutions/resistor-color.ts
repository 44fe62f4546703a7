import { COLORS, digitOf } from '../resistor-bands.js';
import type { Solution } from '../solution.js';

/** The reference solution to resistor-color. */
export const solution = {
  colorCode: ({ color }: { color: string }) => digitOf(color),
  colors: () => [...COLORS],
} satisfies Solution;
