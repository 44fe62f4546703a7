import type { Solution } from '../solution.js';

const CLOSERS = new Map([
  ['(', ')'],
  ['[', ']'],
  ['{', '}'],
]);

/** The reference solution of matching-brackets. */
export const solution = {
  isPaired({ value }: { value: string }) {
    const awaited: string[] = [];
    for (const char of value) {
      const closer = CLOSERS.get(char);
      if (closer) awaited.push(closer);
      else if (')]}'.includes(char) && awaited.pop() !== char) return false;
    }
    return awaited.length === 0;
  },
} satisfies Solution;
