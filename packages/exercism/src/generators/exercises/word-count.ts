import fc from 'fast-check';
import { character, PUNCTUATION } from '../characters.js';
import { countsOf } from '../counts.js';
import type { Draft } from '../draft.js';
import { eachKind } from '../in-turn.js';
import { lists } from '../lists.js';

// Left open: words such as "r2d2", "3.14" and "'tis", and anything outside ASCII.
const plain = fc.constantFrom('a', 'i', 'we', 'were', 'well', 'tea', 'team', 'zigzag');
const also = (...words: string[]) => fc.oneof({ withCrossShrink: true }, plain, fc.constantFrom(...words));
const space = fc.constant(' ');
const unquoted = fc.constant('');

type Kind = { word?: fc.Arbitrary<string>; gap?: fc.Arbitrary<string>; quote?: fc.Arbitrary<string> };

/** Sentences with one hard thing, so that a bug in one does not hide a bug in another. */
function sentences(traits: string[], { word = plain, gap = space, quote = unquoted }: Kind, sized = few) {
  const token = fc.record({ word, gap, quote, style: fc.constantFrom('lower', 'title', 'upper') });
  return fc.tuple(sized(token), fc.boolean()).map(([tokens, endsInGap]): Draft => {
    const parts = tokens.flatMap((one) => [one.quote + styled(one.word, one.style) + one.quote, one.gap]);
    return {
      property: 'countWords',
      input: { sentence: (endsInGap ? parts : parts.slice(0, -1)).join('') },
      expected: countsOf(tokens.map((one) => one.word)),
      traits,
    };
  });
}

function few<T>(token: fc.Arbitrary<T>): fc.Arbitrary<T[]> {
  return fc.array(token, { minLength: 1, maxLength: 12, size: 'max' });
}

function styled(word: string, style: string): string {
  if (style === 'upper') return word.toUpperCase();
  return style === 'title' ? word.charAt(0).toUpperCase() + word.slice(1) : word;
}

const contractions = also("we're", "we'll", "i'd", "o'clock");

/** Generated cases of word-count. */
export const drafts: fc.Arbitrary<Draft> = eachKind(
  sentences([], {}, lists),
  sentences([], { gap: fc.constantFrom(' ', '\t', '\n', '\r\n', '  ') }),
  sentences([], { word: also('0', '7', '42', '100', '007'), gap: fc.constantFrom(' ', ', ', '. ') }),
  sentences([], {
    word: contractions,
    gap: fc.constantFrom(' ', ',', '! '),
    quote: fc.constantFrom('', "'", '"'),
  }),
  sentences(['punctuation'], { gap: character(PUNCTUATION.replace(/['_]/g, ''), '-') }),
  sentences(['underscore'], { gap: fc.constantFrom('_', '__', '_ ') }),
  sentences(['stray-apostrophe'], {
    gap: fc.constantFrom(' ', " ' ", " '' "),
    quote: fc.constantFrom('', "''"),
  }),
  sentences(['two-apostrophes'], { word: fc.constantFrom("i'd've", "shouldn't've", "i'd") }),
  sentences(['name-of-a-property'], { word: fc.constantFrom('constructor', 'length', 'null', 'prototype') }),
);
