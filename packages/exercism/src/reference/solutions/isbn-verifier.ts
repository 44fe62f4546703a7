import type { Solution } from '../solution.js';

/** The reference solution to isbn-verifier. */
export const solution = {
  isValid({ isbn }: { isbn: string }) {
    const code = isbn.replaceAll('-', '');
    if (!/^\d{9}[\dX]$/.test(code)) return false;
    return (
      [...code].reduce((sum, char, at) => sum + (char === 'X' ? 10 : Number(char)) * (10 - at), 0) % 11 === 0
    );
  },
} satisfies Solution;
