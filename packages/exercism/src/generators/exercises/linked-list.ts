import type { JsonObject } from '@conformkit/core';
import fc from 'fast-check';
import type { Draft } from '../draft.js';

const step = fc.tuple(
  fc.constantFrom('push', 'unshift', 'push', 'pop', 'shift', 'delete', 'count'),
  fc.nat(4),
);

/** Generated cases of linked-list. */
export const drafts: fc.Arbitrary<Draft> = fc
  .array(step, { maxLength: 24, size: 'max' })
  .map((steps): Draft => {
    let route = '';
    const operations = steps.flatMap(([operation, value]): JsonObject[] => {
      if (operation === 'count') return [{ operation, expected: route.length }];
      if (operation === 'pop' || operation === 'shift') {
        // The exercise does not say what an empty list gives.
        if (route === '') return [];
        const expected = Number(route.at(operation === 'pop' ? -1 : 0));
        route = operation === 'pop' ? route.slice(0, -1) : route.slice(1);
        return [{ operation, expected }];
      }
      if (operation === 'delete') route = route.replace(String(value), '');
      else route = operation === 'push' ? route + value : value + route;
      return [{ operation, value }];
    });
    operations.push({ operation: 'count', expected: route.length });
    return { property: 'list', input: { operations }, expected: {} };
  });
