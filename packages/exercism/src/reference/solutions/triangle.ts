import type { Solution } from '../solution.js';

type Shape = { sides: [number, number, number] };

function isTriangle([a, b, c]: Shape['sides']): boolean {
  return Math.min(a, b, c) > 0 && a + b >= c && b + c >= a && a + c >= b;
}

/** The reference solution of triangle. */
export const solution = {
  equilateral: ({ sides }: Shape) => isTriangle(sides) && new Set(sides).size === 1,
  isosceles: ({ sides }: Shape) => isTriangle(sides) && new Set(sides).size <= 2,
  scalene: ({ sides }: Shape) => isTriangle(sides) && new Set(sides).size === 3,
} satisfies Solution;
