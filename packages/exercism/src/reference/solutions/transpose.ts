import type { Solution } from '../solution.js';

/** The reference solution of transpose. */
export const solution = {
  transpose({ lines }: { lines: string[] }) {
    const columns: string[] = [];
    for (const [row, line] of lines.entries()) {
      for (const [at, character] of [...line].entries())
        columns[at] = (columns[at] ?? '').padEnd(row) + character;
    }
    return columns;
  },
} satisfies Solution;
