import fc from 'fast-check';
import { encipher, phrases } from '../cipher-text.js';
import type { Draft } from '../draft.js';

/** Generated cases of affine-cipher. */
export const drafts: fc.Arbitrary<Draft> = fc
  .tuple(fc.constantFrom('encode', 'decode', 'both'), phrases, fc.integer({ min: 1, max: 60 }), fc.nat(60))
  .map(([way, phrase, a, b]): Draft => {
    const key = { a, b };
    const alphabet = Array.from({ length: 26 }, (_, place) =>
      String.fromCharCode(97 + ((a * place + b) % 26)),
    );
    const property = way === 'decode' ? way : 'encode';
    if (new Set(alphabet).size < 26) return { property, input: { phrase, key }, rejects: true };
    if (way === 'both') return { property, input: { phrase, key }, law: 'decode-undoes-encode' };
    const { plain, cipher } = encipher(phrase, alphabet.join(''));
    if (way === 'encode') return { property, input: { phrase, key }, expected: cipher };
    return { property, input: { phrase: cipher, key }, expected: plain };
  });
