import type { Solution } from '../solution.js';
import { solution as flowerField } from './flower-field.js';

/** The reference solution of minesweeper, which is flower-field under its earlier name. */
export const solution = {
  annotate: ({ minefield }: { minefield: string[] }) => flowerField.annotate({ garden: minefield }),
} satisfies Solution;
