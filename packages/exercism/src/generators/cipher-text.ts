import fc from 'fast-check';

/** Plain text for the substitution ciphers. */
export const phrases = fc.string({
  unit: fc.constantFrom(...'abcdefghijklmnopqrstuvwxyzAMZ019 ,.!-'),
  maxLength: 24,
  size: 'max',
});

/** A phrase's letters and digits, and its cipher text when a to z become the letters of `alphabet`. */
export function encipher(phrase: string, alphabet: string): { plain: string; cipher: string } {
  const kept = phrase.toLowerCase().match(/[a-z\d]/g) ?? [];
  const cipher = kept.map(
    (char, at) => (at > 0 && at % 5 === 0 ? ' ' : '') + (alphabet[char.charCodeAt(0) - 97] ?? char),
  );
  return { plain: kept.join(''), cipher: cipher.join('') };
}
