import fc from 'fast-check';
import type { Draft } from '../draft.js';
import { eachKind, inTurn } from '../in-turn.js';
import { between } from '../numbers.js';

type Task = [start: number, other: number, goal: number];
type Result = { moves: number; isInStart: boolean; otherBucket: number };

/** The forbidden state leaves one way forward: fill the starting bucket, pour it, and empty the other when it is full. */
function poured([start, other, goal]: Task): Result | undefined {
  if (goal === other) return { moves: 2, isInStart: false, otherBucket: start };
  let [from, into] = [start, 0];
  for (let moves = 1; from > 0 || into < other; moves++) {
    if (from === goal) return { moves, isInStart: true, otherBucket: into };
    if (into === goal) return { moves, isInStart: false, otherBucket: from };
    if (from === 0) from = start;
    else if (into === other) into = 0;
    else [from, into] = [Math.max(0, from + into - other), Math.min(other, from + into)];
  }
  return undefined;
}

/** Two sizes that differ, and a goal that fits in the larger. All three are multiples of `unit`. */
const tasks = (most: number, unit = 1) =>
  fc
    .tuple(between(1, most, 1), between(1, most, 1), between(0, 999), inTurn(false, true))
    .map(([small, more, place, startsSmall]): Task => {
      const [a, b, goal] = [unit * small, unit * (small + more), unit * (1 + (place % (small + more)))];
      return startsSmall ? [a, b, goal] : [b, a, goal];
    });

// If the goal is the size of the smaller bucket and the larger starts, filling and pouring both reach it in two moves.
const isDecided = ([start, other, goal]: Task): boolean => goal !== other || start < other;

const kinds = [
  tasks(5),
  tasks(12),
  tasks(60),
  tasks(6, 3),
  tasks(9).map(([start, other]): Task => [start, other, start]),
  tasks(9).map(([start, other]): Task => [start, other, other]),
  eachKind(
    tasks(6, 2).map(([start, other, goal]): Task => [start, other, goal - 1]),
    tasks(9).map(([start, other]): Task => [start, other, Math.max(start, other) + 1]),
  ),
].map((kind) => kind.filter(isDecided));

/** Generated cases of two-bucket. A goal of zero is left open. */
export const drafts: fc.Arbitrary<Draft> = fc
  .tuple(eachKind(...kinds), inTurn(['one', 'two'], ['two', 'one']))
  .map(([task, [startBucket, otherName]]): Draft => {
    const [start, other, goal] = task;
    const sizes =
      startBucket === 'one' ? { bucketOne: start, bucketTwo: other } : { bucketOne: other, bucketTwo: start };
    const base = { property: 'measure', input: { ...sizes, goal, startBucket } };
    const result = poured(task);
    if (!result) return { ...base, rejects: true };
    const { moves, isInStart, otherBucket } = result;
    return { ...base, expected: { moves, goalBucket: isInStart ? startBucket : otherName, otherBucket } };
  });
