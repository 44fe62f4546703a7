import type { Json } from '@conformkit/core';
import fc from 'fast-check';
import type { Draft } from '../draft.js';

const actions = fc.array(fc.constantFrom('read', 'write', 'overwrite', 'read', 'write', 'clear'), {
  maxLength: 24,
  size: 'max',
});

/** Items count up from zero, so the buffer always holds those from `oldest` to just below `next`. */
export const drafts: fc.Arbitrary<Draft> = fc
  .tuple(fc.integer({ min: 1, max: 4 }), actions)
  .map(([capacity, names]) => {
    let [oldest, next] = [0, 0];
    const operations = names.map((operation): Json => {
      const full = next - oldest === capacity;
      if (operation === 'read') {
        if (oldest === next) return { operation, should_succeed: false };
        return { operation, should_succeed: true, expected: oldest++ };
      }
      if (operation === 'write') return { operation, item: full ? 99 : next++, should_succeed: !full };
      if (operation === 'clear') {
        oldest = next;
        return { operation };
      }
      if (full) oldest++;
      return { operation, item: next++ };
    });
    return { property: 'run', input: { capacity, operations }, expected: {} };
  });
