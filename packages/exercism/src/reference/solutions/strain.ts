import type { Solution } from '../solution.js';

type Straining = { list: unknown[]; predicate: (item: unknown) => boolean };

/** The reference solution of strain. */
export const solution = {
  keep: ({ list, predicate }: Straining) => list.filter((item) => predicate(item)),
  discard: ({ list, predicate }: Straining) => list.filter((item) => !predicate(item)),
} satisfies Solution;
