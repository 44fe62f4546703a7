import type { Solution } from '../solution.js';

/** The reference solution to relative-distance. */
export const solution = {
  degreeOfSeparation(input: { familyTree: Record<string, string[]>; personA: string; personB: string }) {
    // A parent and that parent's children are all one step from each other.
    const households = Object.entries(input.familyTree).map(([parent, children]) => [parent, ...children]);
    const degrees = new Map([[input.personA, 0]]);
    for (const [person, degree] of degrees) {
      const relatives = households.filter((members) => members.includes(person)).flat();
      for (const relative of relatives) if (!degrees.has(relative)) degrees.set(relative, degree + 1);
    }
    return degrees.get(input.personB) ?? null;
  },
} satisfies Solution;
