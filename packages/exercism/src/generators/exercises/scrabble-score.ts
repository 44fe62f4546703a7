import type fc from 'fast-check';
import { character, everyOne, LOWER, texts, UPPER } from '../characters.js';
import type { Draft } from '../draft.js';
import { eachKind } from '../in-turn.js';

/** The points of A to Z. */
const POINTS = [1, 3, 3, 2, 1, 4, 2, 4, 1, 8, 5, 1, 3, 1, 1, 3, 10, 1, 1, 1, 1, 4, 4, 8, 4, 10];

// Anything but letters is left open.
const words = eachKind(
  character(LOWER, UPPER),
  texts(character(LOWER, UPPER)),
  texts(character(LOWER)),
  everyOne(LOWER).map((letters) => letters.repeat(3)),
  everyOne(UPPER),
);

/** Generated cases of scrabble-score. */
export const drafts: fc.Arbitrary<Draft> = words.map((word) => ({
  property: 'score',
  input: { word },
  expected: [...word.toLowerCase()].reduce((sum, letter) => sum + (POINTS[LOWER.indexOf(letter)] ?? 0), 0),
}));
