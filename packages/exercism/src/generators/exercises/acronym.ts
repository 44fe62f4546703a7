import fc from 'fast-check';
import { character, LOWER, PUNCTUATION } from '../characters.js';
import type { Draft } from '../draft.js';
import { eachKind, inTurn } from '../in-turn.js';
import { oneTo } from '../lists.js';

const marks = PUNCTUATION.replace('-', '');
const seldom = (text: fc.Arbitrary<string>) =>
  fc.oneof({ withCrossShrink: true }, { arbitrary: fc.constant(''), weight: 3 }, text);

// No capital follows a small letter in a word: the exercise does not say whether that starts another word.
const word = fc.record({
  gap: inTurn(' ', ' ', ' ', '-', '-', '  ', ' - ', '--', '\t', '\n', ' & ', ' ... '),
  before: seldom(character("'", '_', '"(', marks)),
  initial: character(LOWER),
  rest: eachKind<string>(
    inTurn('', 'o'),
    fc.constant('nt'),
    fc.constant('ead'),
    inTurn("t's", "'d've", 'ode.js', 'n_t'),
  ),
  style: inTurn('lower', 'title', 'title', 'upper'),
  after: seldom(character("'", ',.!', marks)),
});

function spell({ initial, rest, style }: { initial: string; rest: string; style: string }): string {
  if (style === 'upper') return (initial + rest).toUpperCase();
  return (style === 'title' ? initial.toUpperCase() : initial) + rest;
}

/** Generated cases of acronym. */
export const drafts: fc.Arbitrary<Draft> = fc
  .tuple(
    eachKind(oneTo(2, word), oneTo(3, word), oneTo(6, word), oneTo(30, word)),
    seldom(character(' -')),
    seldom(character(' -')),
  )
  .map(([words, start, end]) => {
    const phrase = words.map((w, at) => (at ? w.gap : start) + w.before + spell(w) + w.after).join('') + end;
    return {
      property: 'abbreviate',
      input: { phrase },
      expected: words.map((w) => w.initial.toUpperCase()).join(''),
      traits: [
        ...(words.some((w) => w.before) ? ['leading-punctuation'] : []),
        ...(words.some((w) => /[^a-z]/.test(w.rest)) ? ['inner-punctuation'] : []),
      ],
    };
  });
