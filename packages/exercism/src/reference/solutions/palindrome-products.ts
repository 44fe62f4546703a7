import { ExerciseError, type Solution } from '../solution.js';

type Range = { min: number; max: number };

function isPalindrome(number: number): boolean {
  let reversed = 0;
  for (let rest = number; rest > 0; rest = Math.floor(rest / 10)) reversed = 10 * reversed + (rest % 10);
  return reversed === number;
}

/** Tries the factors upwards for the smallest palindrome, or downwards for the largest. */
function extreme({ min, max }: Range, step: 1 | -1) {
  if (min > max) throw new ExerciseError('min must be <= max');
  const isInRange = (factor: number) => factor >= min && factor <= max;
  let value: number | null = null;
  let factors: number[][] = [];
  for (let a = step === 1 ? min : max; isInRange(a); a += step)
    for (let b = a; isInRange(b); b += step) {
      if (value !== null && step * a * b > step * value) break;
      if (!isPalindrome(a * b)) continue;
      if (a * b !== value) factors = [];
      value = a * b;
      factors.push([Math.min(a, b), Math.max(a, b)]);
    }
  return { value, factors };
}

/** The reference solution to palindrome-products. */
export const solution = {
  smallest: (range: Range) => extreme(range, 1),
  largest: (range: Range) => extreme(range, -1),
} satisfies Solution;
