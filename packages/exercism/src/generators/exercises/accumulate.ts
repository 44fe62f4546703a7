import type { Json } from '@conformkit/core';
import fc from 'fast-check';
import type { Draft } from '../draft.js';

const pairs = (accumulator: string, pair: fc.Arbitrary<[Json, Json]>) =>
  fc.array(pair).map(
    (items): Draft => ({
      property: 'accumulate',
      input: { list: items.map(([before]) => before), accumulator },
      expected: items.map(([, after]) => after),
    }),
  );
const letters = fc.array(fc.constantFrom(...'abcxyz'), { maxLength: 5 });

/** Generated cases of accumulate. */
export const drafts: fc.Arbitrary<Draft> = fc.oneof(
  pairs(
    '(x) => x * x',
    fc.integer({ min: -99, max: 99 }).map((x) => [x, x ** 2]),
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
    fc.constantFrom(...'abc').map((x) => [x, [`${x}1`, `${x}2`, `${x}3`]]),
  ),
);
