import fc from 'fast-check';
import type { Draft } from '../draft.js';
import { eachKind } from '../in-turn.js';
import { oneTo, upTo } from '../lists.js';
import { between } from '../numbers.js';

type Stone = [number, number];

/** The stones between each number and the next. */
const path = (dots: readonly number[]): Stone[] => dots.slice(1).map((next, at) => [dots[at] ?? 0, next]);
const loop = (dots: readonly number[]): Stone[] => path([...dots, ...dots.slice(0, 1)]);

/** Renames the numbers, turns some stones round, and puts the stones in another order. */
const disguised = (stones: fc.Arbitrary<Stone[]>, expected: boolean) =>
  fc
    .tuple(stones, between(0, 6), fc.array(between(0, 99), { minLength: 9, maxLength: 9 }))
    .map(([all, shift, ranks]): Draft => {
      const dominoes = all
        .map((stone, at) => ({ halves: stone.map((dots) => (dots + shift + 1) % 7), rank: ranks[at] ?? 0 }))
        .sort((a, b) => a.rank - b.rank)
        .map(({ halves, rank }) => (rank % 2 === 0 ? halves : halves.toReversed()));
      return { property: 'canChain', input: { dominoes }, expected };
    });

const [low, high, any] = [between(0, 2), between(3, 6, 3), between(0, 6)];

/** Generated cases of dominoes. There are at most eight stones, so that trying every order ends in time. */
export const drafts: fc.Arbitrary<Draft> = eachKind(
  disguised(oneTo(3, any).map(loop), true),
  disguised(oneTo(8, any).map(loop), true),
  // Two loops that meet in one number need backtracking.
  disguised(
    fc.tuple(oneTo(3, low), oneTo(3, high)).map(([a, b]) => [...loop([0, ...a]), ...loop([0, ...b])]),
    true,
  ),
  // Three loops in a row. The last is reached only through a loop that was itself put in later.
  disguised(
    fc
      .tuple(upTo(1, low), upTo(1, high))
      .map(([a, b]) => [...loop([0, ...a]), ...loop([0, 3]), ...loop([3, ...b])]),
    true,
  ),
  // A chain whose ends differ.
  disguised(
    fc.tuple(low, upTo(5, any), high).map(([first, rest, last]) => path([first, ...rest, last])),
    false,
  ),
  // Two loops that do not meet.
  disguised(
    fc.tuple(oneTo(3, low), oneTo(4, high)).map(([a, b]) => [...loop(a), ...loop(b)]),
    false,
  ),
  // Two loops and one stone between them: all are connected, and no number is alone.
  disguised(
    fc
      .tuple(upTo(2, low), upTo(2, high))
      .map(([a, b]) => [...loop([0, ...a]), ...path([0, 3]), ...loop([3, ...b])]),
    false,
  ),
);
