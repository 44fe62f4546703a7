import type { Solution } from '../solution.js';

/** The reference solution to trinary. */
export const solution = {
  toDecimal({ trinary }: { trinary: string | number }) {
    const digits = String(trinary);
    if (!/^[012]+$/.test(digits)) return 0;
    return [...digits].reduce((value, digit) => 3 * value + Number(digit), 0);
  },
} satisfies Solution;
