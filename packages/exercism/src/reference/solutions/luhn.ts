import type { Solution } from '../solution.js';

/** The reference solution of luhn. */
export const solution = {
  valid({ value }: { value: string }) {
    const digits = value.replaceAll(' ', '');
    if (!/^\d{2,}$/.test(digits)) return false;
    const terms = [...digits].reverse().map((digit, at) => Number(digit) * (at % 2 === 1 ? 2 : 1));
    return terms.reduce((sum, term) => sum + (term > 9 ? term - 9 : term), 0) % 10 === 0;
  },
} satisfies Solution;
