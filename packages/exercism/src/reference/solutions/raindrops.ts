import type { Solution } from '../solution.js';

const SOUNDS = [
  [3, 'Pling'],
  [5, 'Plang'],
  [7, 'Plong'],
] as const;

/** The reference solution of raindrops. */
export const solution = {
  convert: ({ number }: { number: number }) =>
    SOUNDS.map(([factor, sound]) => (number % factor === 0 ? sound : '')).join('') || String(number),
} satisfies Solution;
