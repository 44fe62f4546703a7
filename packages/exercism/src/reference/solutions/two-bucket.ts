import { ExerciseError, type Solution } from '../solution.js';

type Input = { bucketOne: number; bucketTwo: number; goal: number; startBucket: string };
type Liters = [one: number, two: number];

function afterOneAction([one, two]: Liters, { bucketOne, bucketTwo }: Input): Liters[] {
  const [intoTwo, intoOne] = [Math.min(one, bucketTwo - two), Math.min(two, bucketOne - one)];
  return [
    [bucketOne, two],
    [one, bucketTwo],
    [0, two],
    [one, 0],
    [one - intoTwo, two + intoTwo],
    [one + intoOne, two - intoOne],
  ];
}

/** The reference solution to two-bucket. */
export const solution = {
  measure(input: Input) {
    const { bucketOne, bucketTwo, goal, startBucket } = input;
    const onlyOneFull: Liters = [bucketOne, 0];
    const onlyTwoFull: Liters = [0, bucketTwo];
    // One of these is the start, and the other is forbidden.
    const seen = new Set([onlyOneFull, onlyTwoFull].map(String));
    const queue = [{ liters: startBucket === 'one' ? onlyOneFull : onlyTwoFull, moves: 1 }];
    for (const { liters, moves } of queue) {
      const [one, two] = liters;
      if (one === goal) return { moves, goalBucket: 'one', otherBucket: two };
      if (two === goal) return { moves, goalBucket: 'two', otherBucket: one };
      for (const next of afterOneAction(liters, input)) {
        if (!seen.has(String(next))) queue.push({ liters: next, moves: moves + 1 });
        seen.add(String(next));
      }
    }
    throw new ExerciseError('impossible');
  },
} satisfies Solution;
