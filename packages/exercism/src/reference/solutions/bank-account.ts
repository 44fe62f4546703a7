import { ExerciseError, type Solution } from '../solution.js';

type Operation =
  | { operation: 'open' | 'close' | 'balance' }
  | { operation: 'deposit' | 'withdraw'; amount: number }
  | { operation: 'concurrent'; number: number; operations: Operation[] };

/** The balance after an operation. A closed account has null. */
function apply(balance: number | null, step: Operation): number | null {
  if (step.operation === 'open') {
    if (balance !== null) throw new ExerciseError('account already open');
    return 0;
  }
  if (balance === null) throw new ExerciseError('account not open');
  if (step.operation === 'concurrent')
    return Array.from({ length: step.number }, () => step.operations)
      .flat()
      .reduce(apply, balance);
  if (!('amount' in step)) return step.operation === 'close' ? null : balance;
  if (step.amount <= 0) throw new ExerciseError('amount must be greater than 0');
  if (step.operation === 'deposit') return balance + step.amount;
  if (step.amount > balance) throw new ExerciseError('amount must be less than balance');
  return balance - step.amount;
}

/** The reference solution to bank-account. */
export const solution = {
  bankAccount: ({ operations }: { operations: Operation[] }) => operations.reduce(apply, null),
} satisfies Solution;
