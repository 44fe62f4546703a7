import type { Solution } from '../solution.js';

const POINTS = Object.entries({ AEIOULNRST: 1, DG: 2, BCMP: 3, FHVWY: 4, K: 5, JX: 8, QZ: 10 });
const pointsFor = (letter: string) => POINTS.find(([letters]) => letters.includes(letter))?.[1] ?? 0;

/** The reference solution to scrabble-score. */
export const solution = {
  score: ({ word }: { word: string }) =>
    [...word.toUpperCase()].reduce((sum, letter) => sum + pointsFor(letter), 0),
} satisfies Solution;
