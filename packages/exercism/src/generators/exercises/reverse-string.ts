import fc from 'fast-check';
import { character, DIGITS, LOWER, PUNCTUATION, SYMBOLS, UPPER } from '../characters.js';
import type { Draft } from '../draft.js';
import { eachKind, inTurn } from '../in-turn.js';
import { lists, oneTo, upTo } from '../lists.js';

const ascii = character(LOWER, UPPER, DIGITS, PUNCTUATION + SYMBOLS, ' ');
const spaces = character(' \t\n');
const mixed = (unit: fc.Arbitrary<string>, ...traits: string[]) =>
  fc.tuple(upTo(4, ascii), oneTo(4, unit), upTo(4, ascii)).map((parts) => ({ units: parts.flat(), traits }));

// The canonical data keeps a combining mark with its letter. It leaves open CR LF, flags and joined emoji.
const kinds = eachKind(
  lists(ascii).map((units) => ({ units, traits: [] as string[] })),
  fc.tuple(spaces, oneTo(6, ascii), upTo(2, spaces)).map((parts) => ({ units: parts.flat(), traits: [] })),
  mixed(character('éñßжλ', '山川€'), 'outside-ascii'),
  mixed(character('🌵🚲𠮷𝄞'), 'past-16-bits'),
  mixed(inTurn('e\u0301', 'n\u0303', 'a\u0323\u0302', 'q\u0307'), 'combining-mark'),
);

/** Generated cases of reverse-string. */
export const drafts: fc.Arbitrary<Draft> = kinds.map(({ units, traits }) => ({
  property: 'reverse',
  input: { value: units.join('') },
  expected: units.toReversed().join(''),
  traits,
}));
