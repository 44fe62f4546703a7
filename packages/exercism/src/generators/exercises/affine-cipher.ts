import fc from 'fast-check';
import { LOWER } from '../characters.js';
import { encipher, extraSpaces, phrases, respaced } from '../cipher-text.js';
import type { Draft } from '../draft.js';
import { eachKind, inTurn } from '../in-turn.js';
import { between } from '../numbers.js';

const coprime = inTurn(1, 3, 5, 7, 9, 11, 15, 17, 19, 21, 23, 25);
const factors = eachKind(coprime, coprime, coprime, coprime, inTurn(2, 13, 0, 13, 8, 24));
const shifts = eachKind(
  between(0, 25),
  between(0, 25),
  inTurn(0, 25, 26, 27),
  between(26, 999),
  between(1, 60).map((b) => 0 - b),
);

/** Generated cases of affine-cipher. */
export const drafts: fc.Arbitrary<Draft> = fc
  .tuple(
    inTurn('encode', 'decode', 'encode', 'decode', 'both'),
    phrases,
    factors,
    inTurn(0, 0, 0, 1, 1, 10),
    shifts,
    extraSpaces,
  )
  .map(([way, phrase, factor, rounds, b, spaces]): Draft => {
    const key = { a: factor + 26 * rounds, b };
    const alphabet = Array.from({ length: 26 }, (_, place) => [...LOWER].at((key.a * place + b) % 26));
    const property = way === 'decode' ? way : 'encode';
    const traits = b < 0 ? ['negative-key'] : [];
    if (new Set(alphabet).size < 26) return { property, input: { phrase, key }, rejects: true };
    if (way === 'both') return { property, input: { phrase, key }, law: 'decode-undoes-encode', traits };
    const { plain, cipher } = encipher(phrase, alphabet.join(''));
    if (way === 'encode') return { property, input: { phrase, key }, expected: cipher, traits };
    return { property, input: { phrase: respaced(cipher, spaces), key }, expected: plain, traits };
  });
