import fc from 'fast-check';
import { LOWER } from '../characters.js';
import type { Draft } from '../draft.js';
import { eachKind, inTurn } from '../in-turn.js';
import { cycled, lists, oneTo, upTo } from '../lists.js';
import { between } from '../numbers.js';

const letter = fc.oneof(fc.nat(25), fc.constantFrom(0, 1, 25));
const spell = (letters: number[]) => letters.map((place) => LOWER[place % 26]).join('');

// Longer than the shortest random key.
const long = fc
  .tuple(oneTo(7, letter), between(101, 300))
  .map(([pattern, length]) => cycled(pattern, length).map((place, at) => (place + Math.floor(at / 7)) % 26));

const keyed = fc
  .tuple(
    letter,
    eachKind(
      fc.tuple(upTo(8, letter), lists(letter)),
      fc.tuple(lists(letter), oneTo(8, letter)),
      fc.tuple(long, long),
    ),
    inTurn('encode', 'decode', 'encode', 'decode', 'law'),
  )
  .map(([first, [rest, letters], property]): Draft => {
    const shifts = [first, ...rest];
    const [key, plaintext] = [spell(shifts), spell(letters)];
    const ciphertext = spell(letters.map((place, at) => place + (shifts[at % shifts.length] ?? 0)));
    if (property === 'law')
      return { property: 'encode', input: { key, plaintext }, law: 'decode-undoes-encode' };
    if (property === 'encode') return { property, input: { key, plaintext }, expected: ciphertext };
    return { property, input: { key, ciphertext }, expected: plaintext };
  });

/** Generated cases of simple-cipher. */
export const drafts: fc.Arbitrary<Draft> = eachKind<Draft>(
  ...cycled([keyed], 5),
  fc.constant({ property: 'key', input: {}, law: 'random-key-of-100-letters' }),
);
