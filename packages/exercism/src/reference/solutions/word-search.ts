import { AROUND, cellsWith } from '../grid.js';
import type { Solution } from '../solution.js';

function locate(grid: string[], word: string) {
  for (const [row, column] of cellsWith(grid, word.charAt(0))) {
    for (const [down, right] of AROUND) {
      if (![...word].every((letter, at) => grid[row + at * down]?.[column + at * right] === letter)) continue;
      const place = (at: number) => ({ column: column + at * right + 1, row: row + at * down + 1 });
      return { start: place(0), end: place(word.length - 1) };
    }
  }
  return null;
}

/** The reference solution of word-search. */
export const solution = {
  search: ({ grid, wordsToSearchFor }: { grid: string[]; wordsToSearchFor: string[] }) =>
    Object.fromEntries(wordsToSearchFor.map((word) => [word, locate(grid, word)])),
} satisfies Solution;
