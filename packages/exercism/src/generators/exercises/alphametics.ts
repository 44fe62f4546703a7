import fc from 'fast-check';
import { UPPER } from '../characters.js';
import type { Draft } from '../draft.js';
import { eachKind } from '../in-turn.js';
import { cycled, oneTo } from '../lists.js';
import { between } from '../numbers.js';

const MOST_LETTERS = 6;

/** Up to two solutions, by trying every way to give the letters different digits. The last word is the sum. */
function solutionsOf(words: readonly string[], letters: readonly string[]): number[][] {
  const weights = letters.map((letter) => {
    const values = words.map((word) => Number([...word].map((one) => Number(one === letter)).join('')));
    return values.reduce((sum, value) => sum + value) - 2 * (values.at(-1) ?? 0);
  });
  const lowest = letters.map((letter) => Number(words.some((word) => word.length > 1 && word[0] === letter)));
  const found: number[][] = [];
  const digits = letters.map(() => 0);
  function visit(at: number, used: number, total: number): void {
    for (let digit = lowest[at] ?? 0; digit <= 9 && found.length < 2; digit++) {
      if (used & (1 << digit)) continue;
      digits[at] = digit;
      const next = total + digit * (weights[at] ?? 0);
      if (at < letters.length - 1) visit(at + 1, used | (1 << digit), next);
      else if (next === 0) found.push([...digits]);
    }
  }
  visit(0, 0, 0);
  return found;
}

/** A true sum, whose addends are written with three digits so that the puzzle has few letters. */
const sums = (count: fc.Arbitrary<number>) =>
  fc
    .tuple(fc.tuple(between(1, 9), between(0, 9), between(0, 9)), oneTo(3, oneTo(5, between(0, 2))), count)
    .map(([digits, shapes, length]) => {
      const addends = cycled(shapes, length).map((shape) => Number(shape.map((at) => digits[at]).join('')));
      return [...addends, addends.reduce((sum, addend) => sum + addend)].map(String);
    })
    .filter((words) => words.every((word) => word !== '0'));

const short = () => sums(between(2, 3, 2));

/** The puzzle of a sum, if it has few letters and at most one solution. `#` is an eleventh digit. */
function draftOf(numerals: string[], shift: number): Draft | undefined {
  const letterOf = (digit: string) => UPPER[(shift + 7 * '0123456789#'.indexOf(digit)) % 26];
  const words = numerals.map((numeral) => [...numeral].map(letterOf).join(''));
  const letters = [...new Set(words.join(''))];
  if (letters.length > MOST_LETTERS) return undefined;
  const [digits, another] = solutionsOf(words, letters);
  if (another) return undefined;
  return {
    property: 'solve',
    input: { puzzle: `${words.slice(0, -1).join(' + ')} == ${words.at(-1)}` },
    expected: digits ? Object.fromEntries(letters.map((letter, at) => [letter, digits[at] ?? 0])) : null,
    traits: digits && numerals.includes('0') ? ['word-is-zero'] : [],
  };
}

const puzzles = (numerals: fc.Arbitrary<string[]>) =>
  fc
    .tuple(numerals, between(0, 25))
    .map(([words, shift]) => draftOf(words, shift))
    .filter((draft) => draft !== undefined);

/** Generated cases of alphametics. A puzzle with several solutions is left open. */
export const drafts: fc.Arbitrary<Draft> = eachKind(
  puzzles(short()),
  puzzles(sums(between(4, 30, 2))),
  // A word of one letter may be zero.
  puzzles(short().map((words) => ['0', ...words])),
  // These add up only with a leading zero, in the sum or in an addend.
  puzzles(short().map((words) => words.with(-1, `0${words.at(-1)}`))),
  puzzles(short().map((words) => words.with(1, `0${words[1]}`))),
  // These add up if two letters share a digit.
  puzzles(short().map((words) => words.with(0, `#${words[0]?.slice(1)}`))),
);
