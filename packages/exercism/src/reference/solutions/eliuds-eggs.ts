import type { Solution } from '../solution.js';

/** The reference solution to eliuds-eggs. */
export const solution = {
  eggCount({ number }: { number: number }) {
    let eggs = 0;
    for (let rest = number; rest > 0; rest = Math.floor(rest / 2)) eggs += rest % 2;
    return eggs;
  },
} satisfies Solution;
