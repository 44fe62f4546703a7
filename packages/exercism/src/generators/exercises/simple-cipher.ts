import fc from 'fast-check';
import type { Draft } from '../draft.js';

const letter = fc.nat(25);
const spell = (places: number[]) => String.fromCharCode(...places.map((place) => 97 + (place % 26)));

/** Generated cases of simple-cipher. */
export const drafts: fc.Arbitrary<Draft> = fc
  .tuple(
    letter,
    fc.array(letter, { maxLength: 5 }),
    fc.array(letter),
    fc.constantFrom('encode', 'decode', 'law'),
  )
  .map(([first, rest, places, property]): Draft => {
    const shifts = [first, ...rest];
    const [key, plaintext] = [spell(shifts), spell(places)];
    const ciphertext = spell(places.map((place, at) => place + (shifts[at % shifts.length] ?? 0)));
    if (property === 'law')
      return { property: 'encode', input: { key, plaintext }, law: 'decode-undoes-encode' };
    if (property === 'encode') return { property, input: { key, plaintext }, expected: ciphertext };
    return { property, input: { key, ciphertext }, expected: plaintext };
  });
