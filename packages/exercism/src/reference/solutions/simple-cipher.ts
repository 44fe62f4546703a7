import { ExerciseError, type Solution } from '../solution.js';

const ALPHABET = 'abcdefghijklmnopqrstuvwxyz';

function shift(text: string, key: string, direction: 1 | -1): string {
  if (!/^[a-z]+$/.test(key)) throw new ExerciseError('the key must be lowercase letters');
  return text.replace(/[a-z]/g, (letter, at: number) => {
    const distance = direction * ALPHABET.indexOf(key.charAt(at % key.length));
    return ALPHABET.charAt((ALPHABET.indexOf(letter) + distance + 26) % 26);
  });
}

/** The reference solution of simple-cipher. */
export const solution = {
  encode: ({ key, plaintext }: { key: string; plaintext: string }) => shift(plaintext, key, 1),
  decode: ({ key, ciphertext }: { key: string; ciphertext: string }) => shift(ciphertext, key, -1),
  key: () => Array.from({ length: 100 }, () => ALPHABET.charAt(Math.floor(Math.random() * 26))).join(''),
} satisfies Solution;
