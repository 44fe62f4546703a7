import type { Solution } from '../solution.js';

/** The reference solution to armstrong-numbers. */
export const solution = {
  isArmstrongNumber({ number }: { number: bigint }) {
    const digits = [...String(number)];
    return digits.reduce((sum, digit) => sum + BigInt(digit) ** BigInt(digits.length), 0n) === number;
  },
} satisfies Solution;
