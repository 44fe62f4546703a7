import fc from 'fast-check';
import { encipher, phrases } from '../cipher-text.js';
import type { Draft } from '../draft.js';

/** Generated cases of atbash-cipher. */
export const drafts: fc.Arbitrary<Draft> = fc
  .tuple(phrases, fc.constantFrom('encode', 'decode', 'both'))
  .map(([phrase, property]): Draft => {
    if (property === 'both') return { property: 'encode', input: { phrase }, law: 'decode-undoes-encode' };
    const { plain, cipher } = encipher(phrase, 'zyxwvutsrqponmlkjihgfedcba');
    if (property === 'encode') return { property, input: { phrase }, expected: cipher };
    return { property, input: { phrase: cipher }, expected: plain };
  });
