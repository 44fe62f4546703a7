import fc from 'fast-check';
import type { Draft } from '../draft.js';
import { eachKind, inTurn } from '../in-turn.js';
import { oneTo } from '../lists.js';
import { between } from '../numbers.js';

type Item = { weight: number; value: number };
type Load = { maximumWeight: number; items: Item[] };

/** Tries every choice of items. */
function best([item, ...rest]: readonly Item[], room: number): number {
  if (!item) return 0;
  const without = best(rest, room);
  return item.weight > room ? without : Math.max(without, item.value + best(rest, room - item.weight));
}

const item = (heaviest: number, dearest: number) =>
  fc.record({ weight: between(1, heaviest, 1), value: between(1, dearest, 1) });

/** The first few items fill the knapsack exactly, or miss by one. */
const loads = (all: fc.Arbitrary<Item[]>) =>
  fc.tuple(all, between(0, 99), inTurn(0, 0, -1, 1)).map(([drawn, count, spare]): Load => {
    const taken = drawn.slice(0, 1 + (count % drawn.length));
    return {
      maximumWeight: Math.max(
        1,
        taken.reduce<number>((sum, { weight }) => sum + weight, spare),
      ),
      items: drawn,
    };
  });

// The item with the most value for its weight leaves no room for the two that are better together.
const greedyTraps = between(3, 40, 3).map((weight): Load => {
  const half = { weight, value: 2 * weight };
  return { maximumWeight: 2 * weight, items: [half, { weight: weight + 1, value: 2 * weight + 3 }, half] };
});

/** Generated cases of knapsack. Weights and values are positive. */
export const drafts: fc.Arbitrary<Draft> = eachKind<Load>(
  loads(oneTo(2, item(5, 9))),
  greedyTraps,
  loads(oneTo(8, item(3, 3))),
  loads(oneTo(12, item(30, 100))),
  loads(oneTo(6, item(600, 100_000))),
  oneTo(6, item(9, 50)).map((all): Load => ({ maximumWeight: 60, items: all })),
).map(
  (load): Draft => ({
    property: 'maximumValue',
    input: load,
    expected: best(load.items, load.maximumWeight),
  }),
);
