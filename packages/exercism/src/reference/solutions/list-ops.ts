import type { Solution } from '../solution.js';

type List = { list: unknown[] };
type Each = List & { function: (item: unknown) => unknown };
type Fold = List & { initial: unknown; function: (accumulator: unknown, item: unknown) => unknown };

/** The reference solution of list-ops. */
export const solution = {
  append: ({ list1, list2 }: { list1: unknown[]; list2: unknown[] }) => [...list1, ...list2],
  concat: ({ lists }: { lists: unknown[][] }) => lists.flat(),
  filter: ({ list, function: test }: Each) => list.filter((item) => test(item)),
  length: ({ list }: List) => list.length,
  map: ({ list, function: change }: Each) => list.map((item) => change(item)),
  foldl: ({ list, initial, function: fold }: Fold) =>
    list.reduce((sofar, item) => fold(sofar, item), initial),
  foldr: ({ list, initial, function: fold }: Fold) =>
    list.reduceRight((sofar, item) => fold(sofar, item), initial),
  reverse: ({ list }: List) => list.toReversed(),
} satisfies Solution;
