import fc from 'fast-check';
import { character, DIGITS, LOWER, PUNCTUATION, SYMBOLS } from '../characters.js';
import { countsOf } from '../counts.js';
import type { Draft } from '../draft.js';
import { eachKind, inTurn } from '../in-turn.js';
import { cycled, oneTo, upTo } from '../lists.js';
import { between } from '../numbers.js';

/** A character, and the letter that it counts as, if any. */
type Unit = [written: string, letter?: string];
const same = (set: string) => character(set).map((letter): Unit => [letter, letter]);
const capital = (set: string) => character(set).map((letter): Unit => [letter.toUpperCase(), letter]);
const ignored = (...sets: string[]) => character(...sets).map((char): Unit => [char]);

// Left open: combining marks, and letters such as ß and Σ, whose other case is not simply one letter.
const ascii = fc.oneof(same('abc'), same(LOWER), capital(LOWER), ignored(' \n', DIGITS, '.,!'));
const textsOf = (unit: fc.Arbitrary<Unit>, ...traits: string[]) =>
  oneTo(4, oneTo(12, unit)).map((all) => ({ all, traits }));
const sized = (texts: fc.Arbitrary<Unit[][]>) => texts.map((all) => ({ all, traits: [] as string[] }));

const kinds = eachKind(
  sized(upTo(4, upTo(3, ascii))),
  // Work that is shared among a few threads often loses the remainder.
  sized(
    fc.tuple(oneTo(3, oneTo(5, ascii)), inTurn(7, 11, 13, 17)).map(([some, count]) => cycled(some, count)),
  ),
  sized(fc.tuple(oneTo(3, ascii), between(800, 1100)).map(([some, length]) => [cycled(some, length)])),
  textsOf(fc.oneof(ascii, ignored('_', PUNCTUATION, SYMBOLS))),
  textsOf(fc.oneof(same('éñжλ山'), capital('éñжλ')), 'outside-ascii'),
  textsOf(fc.oneof(ascii, ignored('¿—。€×🌵')), 'marks-outside-ascii'),
  textsOf(fc.oneof(ascii, same('𠮷𩸽')), 'past-16-bits'),
);

/** Generated cases of parallel-letter-frequency. */
export const drafts: fc.Arbitrary<Draft> = kinds.map(({ all, traits }) => ({
  property: 'calculateFrequencies',
  input: { texts: all.map((text) => text.map(([written]) => written).join('')) },
  expected: countsOf(all.flat().flatMap(([, letter]) => letter ?? [])),
  traits,
}));
