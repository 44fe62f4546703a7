import type { Solution } from '../solution.js';

type Pair = { set1: number[]; set2: number[] };
type Member = { set: number[]; element: number };

const distinct = (items: number[]) => [...new Set(items)].sort((a, b) => a - b);
const within = (inner: number[], outer: number[]) => inner.every((item) => outer.includes(item));

/** The reference solution to custom-set. */
export const solution = {
  empty: ({ set }: { set: number[] }) => set.length === 0,
  contains: ({ set, element }: Member) => set.includes(element),
  add: ({ set, element }: Member) => distinct([...set, element]),
  subset: ({ set1, set2 }: Pair) => within(set1, set2),
  disjoint: ({ set1, set2 }: Pair) => !set1.some((item) => set2.includes(item)),
  equal: ({ set1, set2 }: Pair) => within(set1, set2) && within(set2, set1),
  intersection: ({ set1, set2 }: Pair) => distinct(set1.filter((item) => set2.includes(item))),
  difference: ({ set1, set2 }: Pair) => distinct(set1.filter((item) => !set2.includes(item))),
  union: ({ set1, set2 }: Pair) => distinct([...set1, ...set2]),
} satisfies Solution;
