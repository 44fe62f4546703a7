import type { Json, JsonObject } from '@conformkit/core';
import fc from 'fast-check';
import type { Draft } from '../draft.js';
import { eachKind, inTurn } from '../in-turn.js';
import { lists, oneTo, places, upTo } from '../lists.js';
import { between, items } from '../numbers.js';

const draft = (property: string, input: JsonObject, expected: Json): Draft => ({ property, input, expected });
const numbers = () => lists(items);
/** Lists of numbers and lists of lists. Only `concat` flattens, and only one level. */
const mixed = () => eachKind<Json[]>(numbers(), numbers(), oneTo(6, upTo(3, items)));

// Powers of two divide exactly, and each quotient is chosen first.
const quotients = (property: string) =>
  oneTo(6, between(0, 4)).map((powers) => {
    let result = 2;
    const dividends = powers.map((power) => {
      const item = result * 2 ** power;
      result = 2 ** power;
      return item;
    });
    const list = property === 'foldl' ? dividends : dividends.toReversed();
    return draft(property, { list, initial: 2, function: '(acc, el) -> el / acc' }, result);
  });

const folds = (property: string) =>
  eachKind(
    fc.tuple(numbers(), items).map(([list, initial]) =>
      draft(
        property,
        { list, initial, function: '(acc, el) -> el + acc' },
        list.reduce((sum, x) => sum + x, initial),
      ),
    ),
    fc.tuple(upTo(5, between(1, 9)), inTurn(0, 2)).map(([list, initial]) =>
      draft(
        property,
        { list, initial, function: '(acc, el) -> el * acc' },
        list.reduce<number>((product, x) => product * x, initial),
      ),
    ),
    quotients(property),
  );

const concat = fc.tuple(mixed(), upTo(6, fc.nat(3))).map(([all, widths]) => {
  const rest = [...all];
  return draft('concat', { lists: [...widths.map((width) => rest.splice(0, width)), rest] }, all);
});

/** Generated cases of list-ops. */
export const drafts: fc.Arbitrary<Draft> = eachKind(
  fc.tuple(mixed(), places).map(([all, place]) => {
    const cut = (place + all.length + 1) % (all.length + 1);
    return draft('append', { list1: all.slice(0, cut), list2: all.slice(cut) }, all);
  }),
  concat,
  concat,
  // Languages disagree on the remainder of a negative number.
  lists(items.map(Math.abs)).map((list) =>
    draft(
      'filter',
      { list, function: '(x) -> x modulo 2 == 1' },
      list.filter((x) => x & 1),
    ),
  ),
  mixed().map((list) => draft('length', { list }, list.length)),
  numbers().map((after) => draft('map', { list: after.map((x) => x - 1), function: '(x) -> x + 1' }, after)),
  folds('foldl'),
  folds('foldr'),
  mixed().map((after) => draft('reverse', { list: after.toReversed() }, after)),
);
