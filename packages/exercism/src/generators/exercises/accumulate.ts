import type { Json } from '@conformkit/core';
import fc from 'fast-check';
import { character } from '../characters.js';
import type { Draft } from '../draft.js';
import { eachKind } from '../in-turn.js';
import { lists, upTo } from '../lists.js';

const pairs = (accumulator: string, pair: fc.Arbitrary<[Json, Json]>) =>
  lists(pair).map(
    (all): Draft => ({
      property: 'accumulate',
      input: { list: all.map(([before]) => before), accumulator },
      expected: all.map(([, after]) => after),
    }),
  );

const letters = upTo(5, character('abcxyzAZ'));

/** Generated cases of accumulate. */
export const drafts: fc.Arbitrary<Draft> = eachKind(
  pairs(
    '(x) => x * x',
    fc.oneof(fc.nat(2), fc.integer({ min: -999, max: 999 })).map((x) => [x, x ** 2]),
  ),
  pairs(
    '(x) => upcase(x)',
    letters.map((word) => [word.join(''), word.join('').toUpperCase()]),
  ),
  pairs(
    '(x) => reverse(x)',
    letters.map((word) => [word.join(''), word.toReversed().join('')]),
  ),
  pairs(
    '(x) => accumulate(["1", "2", "3"], (y) => x + y)',
    character('abc').map((x) => [x, [`${x}1`, `${x}2`, `${x}3`]]),
  ),
);
