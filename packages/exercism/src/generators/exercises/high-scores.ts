import fc from 'fast-check';
import type { Draft } from '../draft.js';
import { eachKind, inTurn } from '../in-turn.js';
import { lists } from '../lists.js';
import { between } from '../numbers.js';

// An empty list and a negative score are left open.
const score = fc.oneof(fc.constantFrom(0, 9, 10, 100), between(0, 1200), between(0, 100_000));
const games = eachKind(fc.tuple(lists(score), score), fc.tuple(lists(between(0, 2)), between(0, 3)));

function highest(scores: number[], count: number): number[] {
  if (count === 0 || scores.length === 0) return [];
  const best = Math.max(...scores);
  return [best, ...highest(scores.toSpliced(scores.indexOf(best), 1), count - 1)];
}

const properties = eachKind<string>(
  inTurn('personalBest', 'personalTopThree', 'personalTopThree'),
  inTurn(
    'scores',
    'latest',
    'latestAfterTopThree',
    'scoresAfterTopThree',
    'latestAfterBest',
    'scoresAfterBest',
  ),
);

/** Generated cases of high-scores. */
export const drafts: fc.Arbitrary<Draft> = fc
  .tuple(games, properties)
  .map(([[earlier, latest], property]): Draft => {
    const scores = [...earlier, latest];
    const asked = { property, input: { scores } };
    if (property === 'personalBest') return { ...asked, expected: Math.max(...scores) };
    if (property === 'personalTopThree') return { ...asked, expected: highest(scores, 3) };
    return { ...asked, expected: property.startsWith('latest') ? latest : scores };
  });
