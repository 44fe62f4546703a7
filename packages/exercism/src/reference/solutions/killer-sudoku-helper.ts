import type { Solution } from '../solution.js';

function choices(digits: readonly number[], size: number, sum: number): number[][] {
  if (size === 0) return sum === 0 ? [[]] : [];
  return digits.flatMap((digit, at) =>
    choices(digits.slice(at + 1), size - 1, sum - digit).map((rest) => [digit, ...rest]),
  );
}

/** The reference solution to killer-sudoku-helper. */
export const solution = {
  combinations({ cage }: { cage: { sum: number; size: number; exclude: number[] } }) {
    const digits = [1, 2, 3, 4, 5, 6, 7, 8, 9].filter((digit) => !cage.exclude.includes(digit));
    return choices(digits, cage.size, cage.sum);
  },
} satisfies Solution;
