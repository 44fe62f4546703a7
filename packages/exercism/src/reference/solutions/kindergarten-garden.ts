import type { Solution } from '../solution.js';

const PLANTS: Record<string, string> = { C: 'clover', G: 'grass', R: 'radishes', V: 'violets' };

/** The reference solution of kindergarten-garden. */
export const solution = {
  plants({ diagram, student }: { diagram: string; student: string }) {
    // The children's initials are A to L.
    const first = 2 * 'ABCDEFGHIJKL'.indexOf(student.charAt(0));
    return diagram.split('\n').flatMap((row) => [...row.slice(first, first + 2)].map((cup) => PLANTS[cup]));
  },
} satisfies Solution;
