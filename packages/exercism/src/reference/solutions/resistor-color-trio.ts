import { digitOf } from '../resistor-bands.js';
import type { Solution } from '../solution.js';

const UNITS = ['ohms', 'kiloohms', 'megaohms', 'gigaohms'];

/** The reference solution to resistor-color-trio. */
export const solution = {
  label({ colors }: { colors: string[] }) {
    let value = (10 * digitOf(colors[0]) + digitOf(colors[1])) * 10 ** digitOf(colors[2]);
    let thousands = 0;
    while (value > 0 && value % 1000 === 0) {
      value /= 1000;
      thousands++;
    }
    return { value, unit: UNITS[thousands] };
  },
} satisfies Solution;
