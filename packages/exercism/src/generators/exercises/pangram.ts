import fc from 'fast-check';
import type { Draft } from '../draft.js';

const ALPHABET = [...'abcdefghijklmnopqrstuvwxyz'];

/** Generated cases of pangram. */
export const drafts: fc.Arbitrary<Draft> = fc
  .tuple(
    fc.subarray(ALPHABET, { maxLength: 2 }),
    fc.subarray(ALPHABET),
    fc.string({ unit: fc.constantFrom(...' _1.[`{@') }),
  )
  .map(([missing, capitals, noise]): Draft => {
    const letters = ALPHABET.filter((letter) => !missing.includes(letter));
    const written = letters.map((letter) => (capitals.includes(letter) ? letter.toUpperCase() : letter));
    return {
      property: 'isPangram',
      input: { sentence: noise + written.join('') },
      expected: missing.length === 0,
    };
  });
