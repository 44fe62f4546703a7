import type { Solution } from '../solution.js';

/** The reference solution of rotational-cipher. */
export const solution = {
  rotate: ({ text, shiftKey }: { text: string; shiftKey: number }) =>
    text.replace(/[a-z]/gi, (letter) => {
      const first = (letter < 'a' ? 'A' : 'a').charCodeAt(0);
      return String.fromCharCode(first + ((letter.charCodeAt(0) - first + (shiftKey % 26) + 26) % 26));
    }),
} satisfies Solution;
