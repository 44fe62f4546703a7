import type { Solution } from '../solution.js';

/** The reference solution to hello-world. */
export const solution = {
  hello: () => 'Hello, World!',
} satisfies Solution;
