import fc from 'fast-check';
import type { Draft } from '../draft.js';

const item = fc.integer({ min: -20, max: 120 });

/** Generated cases of binary-search. */
export const drafts: fc.Arbitrary<Draft> = fc
  .tuple(fc.uniqueArray(item, { maxLength: 30, size: 'max' }), item, fc.boolean())
  .map(([items, value, present]): Draft => {
    const below = items.filter((other) => other < value);
    const array = [...below, ...(present ? [value] : []), ...items.filter((other) => other > value)].sort(
      (a, b) => a - b,
    );
    return {
      property: 'find',
      input: { array, value },
      ...(present ? { expected: below.length } : { rejects: true }),
    };
  });
