import { ExerciseError, type Solution } from '../solution.js';

const QUESTION = /^What is (-?\d+)((?: (?:plus|minus|multiplied by|divided by) -?\d+)*)\?$/;

function apply(total: number, operation: string | undefined, operand: number): number {
  if (operation === 'plus') return total + operand;
  if (operation === 'minus') return total - operand;
  if (operation === 'multiplied') return total * operand;
  if (operand === 0) throw new ExerciseError('division by zero');
  return Math.trunc(total / operand);
}

/** The reference solution to wordy. */
export const solution = {
  answer({ question }: { question: string }) {
    const [, first, rest] = QUESTION.exec(question) ?? [];
    if (rest === undefined) throw new ExerciseError('syntax error or unknown operation');
    let total = Number(first);
    for (const [, operation, operand] of rest.matchAll(/([a-z]+)(?: by)? (-?\d+)/g))
      total = apply(total, operation, Number(operand));
    // Adding 0 turns -0 into 0.
    return total + 0;
  },
} satisfies Solution;
