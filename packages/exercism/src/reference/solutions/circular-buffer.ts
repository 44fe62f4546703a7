import { ExerciseError, eachStep, type Solution } from '../solution.js';

type Operation = { operation: 'read' | 'write' | 'overwrite' | 'clear'; item?: unknown };

/** The reference solution to circular-buffer. */
export const solution = {
  run({ capacity, operations }: { capacity: number; operations: Operation[] }) {
    let items: unknown[] = [];
    return eachStep(operations, ({ operation, item }) => {
      if (operation === 'read') {
        if (items.length === 0) throw new ExerciseError('buffer is empty');
        return items.shift();
      }
      if (operation === 'write' && items.length === capacity) throw new ExerciseError('buffer is full');
      items = operation === 'clear' ? [] : [...items, item].slice(-capacity);
      return null;
    });
  },
} satisfies Solution;
