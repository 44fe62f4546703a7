import fc from 'fast-check';
import { encipher, extraSpaces, phrases, respaced } from '../cipher-text.js';
import type { Draft } from '../draft.js';
import { inTurn } from '../in-turn.js';

/** Generated cases of atbash-cipher. */
export const drafts: fc.Arbitrary<Draft> = fc
  .tuple(phrases, inTurn('encode', 'decode', 'encode', 'decode', 'both'), extraSpaces)
  .map(([phrase, property, spaces]): Draft => {
    if (property === 'both') return { property: 'encode', input: { phrase }, law: 'decode-undoes-encode' };
    const { plain, cipher } = encipher(phrase, 'zyxwvutsrqponmlkjihgfedcba');
    if (property === 'encode') return { property, input: { phrase }, expected: cipher };
    return { property, input: { phrase: respaced(cipher, spaces) }, expected: plain };
  });
