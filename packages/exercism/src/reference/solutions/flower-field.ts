import { AROUND, neighbours } from '../grid.js';
import type { Solution } from '../solution.js';

/** The reference solution of flower-field. */
export const solution = {
  annotate: ({ garden }: { garden: string[] }) =>
    garden.map((line, row) =>
      line.replace(/ /g, (empty, column: number) => {
        const flowers = neighbours(garden, [row, column], AROUND).filter((sign) => sign === '*');
        return flowers.length > 0 ? String(flowers.length) : empty;
      }),
    ),
} satisfies Solution;
