import type { JsonObject } from '@conformkit/core';
import fc from 'fast-check';
import type { Draft } from '../draft.js';
import { eachKind } from '../in-turn.js';
import { lists, oneTo } from '../lists.js';

const song = fc.constantFrom(0, 1, 2, 3, 4, 5, 1000);
const step = (...names: string[]) => fc.tuple(fc.constantFrom(...names), song);
const steps = eachKind(
  oneTo(20, step('push', 'pop', 'pop', 'peek', 'count')),
  oneTo(20, step('push', 'push', 'pop', 'reverse', 'count')),
  oneTo(30, step('push', 'push', 'pop', 'peek', 'count', 'reverse', 'toList')),
);

/** The list is emptied at the end, so that every link is followed. The profile lets `toList` go either way. */
export const drafts: fc.Arbitrary<Draft> = fc
  .tuple(lists(song), steps)
  .map(([initialValues, wishes]): Draft => {
    let newestFirst: number[] = initialValues.toReversed();
    const take = ([operation, value]: [string, number]): JsonObject => {
      const [head, ...rest] = newestFirst;
      if (operation === 'count') return { operation, expected: newestFirst.length };
      if (operation === 'toList') return { operation, expected: newestFirst };
      if (operation === 'push') {
        newestFirst = [value, ...newestFirst];
        return { operation, value };
      }
      if (operation === 'reverse') {
        newestFirst = newestFirst.toReversed();
        return { operation };
      }
      if (operation === 'pop') newestFirst = rest;
      return { operation, expected: head ?? { error: 'list is empty' } };
    };
    const operations = wishes.map(take);
    for (const name of ['count', ...newestFirst.map(() => 'pop'), 'count']) operations.push(take([name, 0]));
    return { property: 'list', input: { initialValues, operations }, expected: {} };
  });
