import type { Solution } from '../solution.js';

/** The reference solution to square-root. */
export const solution = {
  squareRoot({ radicand }: { radicand: number }) {
    let root = radicand;
    while (root * root > radicand) root = Math.floor((root + radicand / root) / 2);
    return root;
  },
} satisfies Solution;
