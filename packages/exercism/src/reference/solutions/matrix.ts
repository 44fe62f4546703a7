import type { Solution } from '../solution.js';

type Input = { string: string; index: number };

const rowsOf = (text: string) => text.split('\n').map((line) => line.split(' ').map(Number));

/** The reference solution of matrix. */
export const solution = {
  row: ({ string, index }: Input) => rowsOf(string)[index - 1],
  column: ({ string, index }: Input) => rowsOf(string).map((row) => row[index - 1]),
} satisfies Solution;
