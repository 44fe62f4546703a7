import fc from 'fast-check';
import { character, LOWER, PUNCTUATION } from '../characters.js';
import type { Draft } from '../draft.js';
import { eachKind, inTurn } from '../in-turn.js';
import { oneTo } from '../lists.js';

const marks = PUNCTUATION.replace('-', '');
const none = fc.constant('');
const seldom = (text: fc.Arbitrary<string>) =>
  fc.oneof({ withCrossShrink: true }, { arbitrary: none, weight: 2 }, text);
const letters = inTurn('', 'o', 'nt', 'ead');

// No capital follows a small letter in a word: the exercise does not say whether that starts another word.
function wordsWith(before: fc.Arbitrary<string>, rest: fc.Arbitrary<string>) {
  const word = fc.record({
    gap: inTurn(' ', ' ', ' ', '-', '-', '  ', ' - ', '--', '\t', '\n', ' & ', ' ... '),
    before,
    initial: character(LOWER),
    rest,
    style: inTurn('lower', 'title', 'title', 'upper'),
    after: seldom(character("'", ',.!', marks)),
  });
  return eachKind(oneTo(3, word), oneTo(6, word), oneTo(30, word));
}

// Each place for punctuation has phrases of its own, so that a bug in one does not hide a bug in another.
const phrases = eachKind(
  wordsWith(none, letters),
  wordsWith(seldom(character("'", '_', '"(', marks)), letters),
  wordsWith(inTurn('', "'", '_', '"', '('), letters),
  wordsWith(none, inTurn('nt', "t's", "'d've", '.js', 'n_t')),
);

function spell({ initial, rest, style }: { initial: string; rest: string; style: string }): string {
  if (style === 'upper') return (initial + rest).toUpperCase();
  return (style === 'title' ? initial.toUpperCase() : initial) + rest;
}

/** Generated cases of acronym. */
export const drafts: fc.Arbitrary<Draft> = fc
  .tuple(phrases, seldom(character(' -')), seldom(character(' -')))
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
