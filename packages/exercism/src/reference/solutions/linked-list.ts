import { ExerciseError, eachStep, type Solution } from '../solution.js';

type Step =
  { operation: 'push' | 'unshift' | 'delete'; value: number } | { operation: 'pop' | 'shift' | 'count' };

function apply(stations: number[], step: Step): number | undefined {
  switch (step.operation) {
    case 'count':
      return stations.length;
    case 'pop':
    case 'shift':
      if (stations.length === 0) throw new ExerciseError('list is empty');
      return stations[step.operation]();
    case 'delete':
      if (stations.includes(step.value)) stations.splice(stations.indexOf(step.value), 1);
      return undefined;
    default:
      stations[step.operation](step.value);
      return undefined;
  }
}

/** The reference solution of linked-list. */
export const solution = {
  list({ operations }: { operations: Step[] }) {
    const stations: number[] = [];
    return eachStep(operations, (step) => apply(stations, step));
  },
} satisfies Solution;
