import type { Solution } from '../solution.js';

type Item = { weight: number; value: number };

/** The reference solution to knapsack. */
export const solution = {
  maximumValue({ maximumWeight, items }: { maximumWeight: number; items: Item[] }) {
    const best = Array<number>(maximumWeight + 1).fill(0);
    // A superseded case writes the empty list as {}.
    for (const { weight, value } of Object.values(items))
      for (let room = maximumWeight; room >= weight; room--)
        best[room] = Math.max(best[room] ?? 0, value + (best[room - weight] ?? 0));
    return best[maximumWeight];
  },
} satisfies Solution;
