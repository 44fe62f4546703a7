import type { Json } from '@conformkit/core';
import fc from 'fast-check';
import type { Draft } from '../draft.js';
import { inTurn } from '../in-turn.js';
import { cycled, oneTo } from '../lists.js';

const action = fc.constantFrom('read', 'write', 'overwrite', 'read', 'write', 'overwrite', 'clear');
/** An action comes once or twice, or often enough to fill or empty the buffer. */
const burst = fc.tuple(action, fc.constantFrom<number | 'capacity'>(1, 1, 2, 'capacity'));

/** The buffer holds the items that were numbered from `oldest` to just below `next`. It is read to its end. */
export const drafts: fc.Arbitrary<Draft> = fc
  .tuple(inTurn(1, 2, 2, 3, 3, 4, 5, 7, 8, 17, 260), oneTo(20, burst), inTurn(1000, 1000, 2, 1))
  .map(([capacity, bursts, variety]) => {
    let [oldest, next] = [0, 0];
    const step = (operation: string): Json => {
      const full = next - oldest === capacity;
      if (operation === 'read') {
        if (oldest === next) return { operation, should_succeed: false };
        return { operation, should_succeed: true, expected: oldest++ % variety };
      }
      if (operation === 'write')
        return { operation, item: full ? 99 : next++ % variety, should_succeed: !full };
      if (operation === 'clear') {
        oldest = next;
        return { operation };
      }
      if (full) oldest++;
      return { operation, item: next++ % variety };
    };
    const operations = bursts
      .flatMap(([name, times]) =>
        name === 'clear' ? [name] : cycled([name], times === 'capacity' ? capacity : times),
      )
      .slice(0, 600)
      .map(step);
    while (oldest < next) operations.push(step('read'));
    return { property: 'run', input: { capacity, operations: [...operations, step('read')] }, expected: {} };
  });
