import fc from 'fast-check';
import { character, DIGITS, LOWER, PUNCTUATION, SYMBOLS, texts, UPPER } from '../characters.js';
import type { Draft } from '../draft.js';
import { eachKind, inTurn } from '../in-turn.js';
import { cycled, oneTo, places, spliced, upTo } from '../lists.js';

const space = oneTo(3, character(' ', '\t\n\r')).map((all) => all.join(''));
const padding = eachKind(fc.constant(''), space);
const filler = eachKind(
  fc.constant(''),
  upTo(5, character(' ?\n', DIGITS, PUNCTUATION + SYMBOLS)).map((all) => all.join('')),
);
const word = (letters: string) =>
  eachKind(
    character(letters),
    inTurn(letters.charAt(0), letters.slice(-1)),
    texts(character(letters, letters, ' ')),
  );

const wording = eachKind(
  fc.constant(''),
  word(LOWER),
  word(UPPER),
  word(UPPER),
  fc
    .tuple(word(UPPER), places, character(LOWER))
    .map(([loud, place, quiet]) => spliced([...loud], place, 0, quiet).join('')),
  inTurn('Hi', 'OK go', 'GO\nnow', 'go\nNOW', 'Why? OK'),
);

function answerTo(remark: string): string {
  if (!/\S/.test(remark)) return 'Fine. Be that way!';
  const isYelled = remark === remark.toUpperCase() && remark !== remark.toLowerCase();
  if (/\?\s*$/.test(remark)) return isYelled ? "Calm down, I know what I'm doing!" : 'Sure.';
  return isYelled ? 'Whoa, chill out!' : 'Whatever.';
}

const speech = fc
  .tuple(padding, filler, wording, filler, inTurn('', '?', '?', '?', '.', '!', '?!', '?"', '?\n7'), padding)
  .map((parts) => parts.join(''));

/** Generated cases of bob. */
export const drafts: fc.Arbitrary<Draft> = eachKind<string>(padding, ...cycled([speech], 11)).map(
  (heyBob) => ({ property: 'response', input: { heyBob }, expected: answerTo(heyBob) }),
);
