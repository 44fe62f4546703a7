import fc from 'fast-check';
import { everyOne, UPPER } from '../characters.js';
import type { Draft } from '../draft.js';
import { eachKind } from '../in-turn.js';
import { oneTo } from '../lists.js';
import { between } from '../numbers.js';

// No letter has two scores: the exercise does not say which would win.
const letters = eachKind(
  fc.shuffledSubarray([...UPPER], { minLength: 1, maxLength: 4 }),
  fc.shuffledSubarray([...UPPER], { minLength: 1 }),
  everyOne(UPPER).map((all) => [...all]),
);
const scores = eachKind(
  oneTo(4, between(1, 10, 1)),
  oneTo(8, between(1, 25, 1)),
  oneTo(3, between(11, 120, 1)),
);

/** Generated cases of etl. */
export const drafts: fc.Arbitrary<Draft> = fc.tuple(letters, scores).map(([chosen, pattern]) => {
  const legacy: Record<string, string[]> = {};
  const expected: Record<string, number> = {};
  for (const [at, letter] of chosen.entries()) {
    const score = pattern[at % pattern.length] ?? 1;
    legacy[score] = [...(legacy[score] ?? []), letter];
    expected[letter.toLowerCase()] = score;
  }
  return { property: 'transform', input: { legacy }, expected };
});
