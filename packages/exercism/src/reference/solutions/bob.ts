import type { Solution } from '../solution.js';

/** The reference solution to bob. */
export const solution = {
  response({ heyBob }: { heyBob: string }) {
    const remark = heyBob.trim();
    if (remark === '') return 'Fine. Be that way!';
    const yelled = /\p{Lu}/u.test(remark) && !/\p{Ll}/u.test(remark);
    if (remark.endsWith('?')) return yelled ? "Calm down, I know what I'm doing!" : 'Sure.';
    return yelled ? 'Whoa, chill out!' : 'Whatever.';
  },
} satisfies Solution;
