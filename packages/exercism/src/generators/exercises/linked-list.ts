import type { JsonObject } from '@conformkit/core';
import fc from 'fast-check';
import type { Draft } from '../draft.js';
import { eachKind, inTurn } from '../in-turn.js';
import { cycled, lists, oneTo } from '../lists.js';

const step = (...names: string[]) => fc.tuple(fc.constantFrom(...names), fc.constantFrom(0, 1, 2, 3, 1000));
const steps = eachKind(
  oneTo(30, step('push', 'unshift', 'pop', 'shift', 'delete', 'count')),
  oneTo(40, step('push', 'unshift', 'push', 'unshift', 'delete', 'delete', 'pop', 'shift')),
  fc
    .tuple(lists(step('push', 'unshift')), oneTo(20, step('push', 'unshift', 'pop', 'shift', 'delete')))
    .map((parts) => parts.flat()),
);

/** The route is emptied at the end, from one side or both, so that every link is followed. */
export const drafts: fc.Arbitrary<Draft> = fc
  .tuple(steps, inTurn<string[]>(['pop'], ['shift'], ['pop', 'shift']))
  .map(([wishes, ends]): Draft => {
    let route: number[] = [];
    const take = ([operation, value]: [string, number]): JsonObject[] => {
      if (operation === 'count') return [{ operation, expected: route.length }];
      if (operation === 'pop' || operation === 'shift') {
        // The exercise does not say what an empty list gives.
        const [expected] = route.splice(operation === 'pop' ? -1 : 0, 1);
        return expected === undefined ? [] : [{ operation, expected }];
      }
      if (operation === 'delete') route = route.filter((_, at) => at !== route.indexOf(value));
      else route = operation === 'push' ? [...route, value] : [value, ...route];
      return [{ operation, value }];
    };
    const operations = wishes.flatMap(take);
    for (const name of ['count', ...cycled(ends, route.length), 'count']) operations.push(...take([name, 0]));
    return { property: 'list', input: { operations }, expected: {} };
  });
