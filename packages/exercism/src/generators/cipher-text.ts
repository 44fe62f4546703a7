import fc from 'fast-check';
import { character, DIGITS, everyOne, LOWER, PUNCTUATION, texts, UPPER } from './characters.js';
import { eachKind } from './in-turn.js';
import { upTo } from './lists.js';

/** Plain text for the substitution ciphers. */
export const phrases = eachKind(
  texts(character(LOWER)),
  texts(character(LOWER, UPPER, DIGITS, ' ', PUNCTUATION)),
  everyOne(LOWER + UPPER + DIGITS + PUNCTUATION),
  texts(character('azAZ', '09', ' ,._-')),
);

/** Where to put more spaces in a cipher text. Decoding ignores them. */
export const extraSpaces = eachKind(fc.constant<number[]>([]), upTo(4, fc.nat(20)));

/** The cipher text with a space added at each place. */
export function respaced(cipher: string, spaces: readonly number[]): string {
  return spaces.reduce((text, at) => `${text.slice(0, at)} ${text.slice(at)}`, cipher);
}

/** A phrase's letters and digits, and its cipher text when a to z become the letters of `alphabet`. */
export function encipher(phrase: string, alphabet: string): { plain: string; cipher: string } {
  const kept = phrase.toLowerCase().match(/[a-z\d]/g) ?? [];
  const cipher = kept.map(
    (char, at) => (at > 0 && at % 5 === 0 ? ' ' : '') + (alphabet[char.charCodeAt(0) - 97] ?? char),
  );
  return { plain: kept.join(''), cipher: cipher.join('') };
}
