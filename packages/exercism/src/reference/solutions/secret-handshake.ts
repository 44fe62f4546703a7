import type { Solution } from '../solution.js';

const ACTIONS = ['wink', 'double blink', 'close your eyes', 'jump'];

/** The reference solution to secret-handshake. */
export const solution = {
  commands({ number }: { number: number }) {
    const actions = ACTIONS.filter((_, bit) => number & (1 << bit));
    return number & 16 ? actions.reverse() : actions;
  },
} satisfies Solution;
