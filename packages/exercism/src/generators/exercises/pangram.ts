import fc from 'fast-check';
import { character, DIGITS, LOWER, PUNCTUATION, SYMBOLS, texts } from '../characters.js';
import type { Draft } from '../draft.js';
import { eachKind, inTurn } from '../in-turn.js';
import { cycled, places, spliced } from '../lists.js';
import { between } from '../numbers.js';

const missing = eachKind<string | undefined>(
  fc.constant(undefined),
  inTurn('a', 'z'),
  inTurn(...LOWER),
  inTurn(...LOWER),
);
/** What takes the place of a missing letter, so that there are still 26 different characters. */
const standIn = eachKind<string>(
  fc.constant(''),
  inTurn(...'_1 -'),
  inTurn(...'@[`{'),
  inTurn('λ', 'ж'),
  inTurn('Q', 'k', 'E'),
);
const noise = eachKind(fc.constant(''), texts(character(' \n', DIGITS, PUNCTUATION + SYMBOLS, 'λж')));

/** Generated cases of pangram. */
export const drafts: fc.Arbitrary<Draft> = fc
  .tuple(missing, standIn, inTurn(0, 1, 2, 5), between(0, 25), noise, places, inTurn(1, 1, 2))
  .map(([gone, other, everyNth, start, extra, place, times]): Draft => {
    const letters = cycled([...LOWER], start + 26 * times)
      .slice(start)
      .map((letter, at) => {
        if (letter === gone) return other;
        return at % everyNth === 0 ? letter.toUpperCase() : letter;
      });
    const sentence = spliced(letters, place, 0, extra).join('');
    return {
      property: 'isPangram',
      input: { sentence },
      expected: gone === undefined || gone === other.toLowerCase(),
      traits: /[λж]/.test(sentence) ? ['non-ascii'] : [],
    };
  });
