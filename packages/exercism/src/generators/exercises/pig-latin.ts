import fc from 'fast-check';
import { character } from '../characters.js';
import type { Draft } from '../draft.js';
import { eachKind } from '../in-turn.js';
import { oneTo } from '../lists.js';

/** The letters that move to the end, and those that stay. */
type Word = [moved: string, kept: string];

const vowel = character('aeiou');
// Without q and y, which have rules of their own, and x, which may start "xr".
const consonant = character('bcdfghjklmnprstvwz');
const cluster = fc.oneof(consonant, fc.constantFrom('st', 'ch', 'tr', 'str', 'spl', 'schw', 'x'));
// What has a rule at the start of a word has none later in it.
const ending = fc.constantFrom('', 't', 'nd', 'ck', 'y', 'que', 'xr', 'yt', 'ay', 'ttle');
const from = (start: fc.Arbitrary<string>) => fc.tuple(start, ending).map((parts) => parts.join(''));
const none = fc.constant('');

const word = (moved: fc.Arbitrary<string>, kept: fc.Arbitrary<string>): fc.Arbitrary<Word> =>
  fc.tuple(moved, kept);
const vowelFirst = word(none, from(fc.oneof(vowel, fc.constantFrom('xra', 'xre', 'ytte', 'ytri'))));
const consonantsFirst = word(cluster, from(vowel));
const withQu = word(fc.constantFrom('qu', 'squ', 'chqu', 'strqu'), from(vowel));
const beforeY = word(
  cluster,
  fc.constantFrom('y', 'ym', 'yth', 'ype', 'yle', 'ystery', 'ying', 'yan', 'ytique'),
);
const yOrQ = word(fc.constantFrom('y', 'q', 'sq'), from(character('aeio')));
// The description counts "y" among the consonants, and moves them all even if no vowel follows.
const yAndConsonant = word(fc.constantFrom('ycl', 'yp', 'yv'), from(vowel));
const noVowel = word(fc.constantFrom('nth', 'hmm', 'psst', 'b'), none);
// This gives "yay" whether "y" is taken for a consonant or for a vowel.
const loneY = word(fc.constant('y'), none);

const phrases = (words: fc.Arbitrary<Word>, most: number, ...traits: string[]) =>
  oneTo(most, words).map(
    (all): Draft => ({
      property: 'translate',
      input: { phrase: all.map(([moved, kept]) => moved + kept).join(' ') },
      expected: all.map(([moved, kept]) => `${kept}${moved}ay`).join(' '),
      traits,
    }),
  );

// Left open: capitals, punctuation, gaps other than one space, and words such as "syque", which fit rules 3 and 4.
/** Generated cases of pig-latin. */
export const drafts: fc.Arbitrary<Draft> = eachKind(
  phrases(vowelFirst, 5),
  phrases(consonantsFirst, 5),
  phrases(yOrQ, 5),
  phrases(withQu, 5, 'qu'),
  phrases(beforeY, 5, 'y-after-consonants'),
  phrases(yAndConsonant, 2, 'y-before-consonant'),
  phrases(noVowel, 2, 'no-vowel'),
  phrases(loneY, 1, 'lone-y'),
  phrases(fc.oneof(vowelFirst, consonantsFirst, yOrQ), 30),
);
