import fc from 'fast-check';
import { LOWER } from '../characters.js';
import type { Draft } from '../draft.js';
import { eachKind, inTurn } from '../in-turn.js';
import { oneTo, spliced, upTo } from '../lists.js';
import { between } from '../numbers.js';

const spell = (letters: number[]) => letters.map((letter) => LOWER[(letter + 26) % 26]).join('');

/** Edits that keep what a shortcut might compare: the set of letters, their sum, their parity, or all but one. */
const EDITS: ((letters: number[]) => number[])[] = [
  (letters) => letters,
  (letters) => letters,
  (letters) => letters,
  ([first = 0, ...rest]) => [first + 1, ...rest],
  ([first = 0, ...rest]) => [first, first, ...rest],
  (letters) => letters.slice(1),
  (letters) => [...letters, 25],
  (letters) => [...letters, ...letters],
  (letters) => spliced(letters, 0, 1, letters.at(-1) ?? 0),
  ([first = 0, second = 0, ...rest]) => [first + 1, second - 1, ...rest],
  (letters) => letters.map((letter) => (letter === letters[0] ? letter + 1 : letter)),
];

const cased = (word: string, capitals: number) =>
  [...word].map((letter, at) => ((capitals >> (at % 4)) & 1 ? letter.toUpperCase() : letter)).join('');
const tally = (word: string) => [...LOWER].map((letter) => word.toLowerCase().split(letter).length).join();

const capitals = inTurn(0, 0, 1, 15, 6);
const candidate = fc.tuple(inTurn(...EDITS), inTurn(0, 1, 2, 3), capitals);
const subjects = eachKind(
  oneTo(6, fc.nat(2)),
  // Moving the first two letters apart keeps this word's length, set of letters and sum.
  fc.tuple(between(1, 24, 1), upTo(3, between(0, 25))).map(([x, rest]) => [x, x, x, x - 1, x + 1, ...rest]),
  oneTo(8, between(0, 25)),
  oneTo(30, between(0, 25)),
);

/** There is at least one candidate, and no word is offered twice: the exercise leaves both open. */
export const drafts: fc.Arbitrary<Draft> = fc
  .tuple(subjects, capitals, oneTo(24, candidate))
  .map(([letters, style, wishes]) => {
    const own = spell(letters);
    const words = new Map<string, string>();
    for (const [edit, turn, pattern] of wishes) {
      const edited = spell(edit(letters)) || own;
      const word = edited.slice(turn) + edited.slice(0, turn);
      words.set(word, cased(word, pattern));
    }
    const candidates = [...words.values()];
    return {
      property: 'findAnagrams',
      input: { subject: cased(own, style), candidates },
      expected: candidates.filter((other) => other.toLowerCase() !== own && tally(other) === tally(own)),
    };
  });
