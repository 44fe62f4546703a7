import type { Json, JsonObject } from '@conformkit/core';
import fc from 'fast-check';
import type { Draft } from '../draft.js';

const numbers = fc.array(fc.nat(20));
const draft = (property: string, input: JsonObject, expected: Json): Draft => ({ property, input, expected });

// Powers of two divide exactly, and each quotient is chosen first.
const quotients = fc.tuple(fc.array(fc.nat(4), { maxLength: 6 }), fc.boolean()).map(([powers, fromLeft]) => {
  let result = 2;
  const items = powers.map((power) => {
    const item = result * 2 ** power;
    result = 2 ** power;
    return item;
  });
  const list = fromLeft ? items : items.toReversed();
  return draft(fromLeft ? 'foldl' : 'foldr', { list, initial: 2, function: '(acc, el) -> el / acc' }, result);
});

/** Generated cases of list-ops. */
export const drafts: fc.Arbitrary<Draft> = fc.oneof(
  fc
    .tuple(numbers, fc.nat(10))
    .map(([all, cut]) => draft('append', { list1: all.slice(0, cut), list2: all.slice(cut) }, all)),
  fc
    .tuple(fc.oneof(numbers, fc.array(numbers)), fc.nat(5), fc.nat(5))
    .map(([all, cut, width]) =>
      draft(
        'concat',
        { lists: [all.slice(0, cut), all.slice(cut, cut + width), all.slice(cut + width)] },
        all,
      ),
    ),
  numbers.map((list) =>
    draft(
      'filter',
      { list, function: '(x) -> x modulo 2 == 1' },
      list.filter((x) => x & 1),
    ),
  ),
  fc.nat(30).map((length) => draft('length', { list: Array.from({ length }, (_, at) => at % 3) }, length)),
  numbers.map((after) => draft('map', { list: after.map((x) => x - 1), function: '(x) -> x + 1' }, after)),
  fc.tuple(fc.constantFrom('foldl', 'foldr'), numbers, fc.nat(9)).map(([property, list, initial]) =>
    draft(
      property,
      { list, initial, function: '(acc, el) -> el + acc' },
      list.reduce((sum, x) => sum + x, initial),
    ),
  ),
  quotients,
  numbers.map((after) => draft('reverse', { list: after.toReversed() }, after)),
);
