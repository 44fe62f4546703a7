import { ExerciseError, eachStep, type Solution } from '../solution.js';

type Step =
  { operation: 'push'; value: number } | { operation: 'pop' | 'peek' | 'count' | 'reverse' | 'toList' };

function apply(songs: number[], step: Step): number | number[] | undefined {
  switch (step.operation) {
    case 'count':
      return songs.length;
    case 'toList':
      return songs.toReversed();
    case 'push':
      songs.push(step.value);
      return undefined;
    case 'reverse':
      songs.reverse();
      return undefined;
    default:
      if (songs.length === 0) throw new ExerciseError('list is empty');
      return step.operation === 'pop' ? songs.pop() : songs.at(-1);
  }
}

/** The reference solution to simple-linked-list. `toList` gives the newest item first. */
export const solution = {
  list({ initialValues, operations }: { initialValues: number[]; operations: Step[] }) {
    const songs = [...initialValues];
    return eachStep(operations, (step) => apply(songs, step));
  },
} satisfies Solution;
