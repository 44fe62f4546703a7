import fc from 'fast-check';
import { character, DIGITS, everyOne, LOWER, PUNCTUATION, UPPER } from '../characters.js';
import type { Draft } from '../draft.js';
import { eachKind, inTurn } from '../in-turn.js';
import { cycled, oneTo } from '../lists.js';
import { between } from '../numbers.js';

// The rectangles grow by a column and a row in turn: 1 by 1, 1 by 2, 2 by 2, 2 by 3.
const rectangle = (step: number) => ({
  rows: Math.floor((step + 1) / 2),
  columns: Math.floor((step + 2) / 2),
});
const area = (step: number) => rectangle(step).rows * rectangle(step).columns;

/** A rectangle, and a length that fills it, lacks one character, or is one too many for the rectangle before. */
const shapes = fc
  .tuple(
    eachKind(between(1, 4, 1), between(5, 12, 1), between(5, 12, 1), between(31, 36, 1)),
    inTurn(0, 1, 99),
  )
  .map(([step, missing]) => ({
    ...rectangle(step),
    length: Math.max(area(step) - missing, area(step - 1) + 1),
  }));

// Left open: tabs, line breaks, symbols such as "+", and anything outside ASCII.
const noise = (gap: fc.Arbitrary<string>) =>
  oneTo(7, fc.oneof({ withCrossShrink: true }, fc.constant(''), gap));
const gaps = eachKind<readonly string[]>(
  fc.constant(['']),
  noise(character(' ', PUNCTUATION)),
  noise(fc.constant('_')),
);
const letters = eachKind(
  everyOne(LOWER).map((all) => [...(all || 'a')]),
  oneTo(23, character(LOWER, UPPER, DIGITS)),
);

/** Generated cases of crypto-square. */
export const drafts: fc.Arbitrary<Draft> = fc
  .tuple(shapes, letters, gaps)
  .map(([{ rows, columns, length }, pattern, fillers]) => {
    const message = cycled(pattern, length);
    const chunks = Array.from({ length: columns }, (_, column) =>
      message.filter((_char, at) => at % columns === column),
    );
    return {
      property: 'ciphertext',
      input: { plaintext: message.map((char, at) => char + fillers[at % fillers.length]).join('') },
      expected: chunks.map((chunk) => chunk.join('').toLowerCase().padEnd(rows)).join(' '),
    };
  });
