import type { Solution } from '../solution.js';

/** The reference solution to crypto-square. */
export const solution = {
  ciphertext({ plaintext }: { plaintext: string }) {
    const letters = plaintext.toLowerCase().match(/[\p{L}\p{N}]/gu) ?? [];
    const columns = Math.ceil(Math.sqrt(letters.length));
    const rows = Math.ceil(letters.length / columns);
    const chunk = (column: number) =>
      Array.from({ length: rows }, (_, row) => letters[row * columns + column] ?? ' ').join('');
    return Array.from({ length: columns }, (_, column) => chunk(column)).join(' ');
  },
} satisfies Solution;
