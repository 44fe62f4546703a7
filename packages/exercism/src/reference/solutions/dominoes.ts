import type { Solution } from '../solution.js';

/** The reference solution to dominoes. */
export const solution = {
  // There is a chain if every number is on an even count of halves, and all stones are connected.
  canChain({ dominoes }: { dominoes: number[][] }) {
    const halves = dominoes.flat();
    const reached = new Set(dominoes[0]);
    for (const dots of reached)
      for (const other of dominoes.filter((stone) => stone.includes(dots)).flat()) reached.add(other);
    return halves.every(
      (dots) => reached.has(dots) && halves.filter((half) => half === dots).length % 2 === 0,
    );
  },
} satisfies Solution;
