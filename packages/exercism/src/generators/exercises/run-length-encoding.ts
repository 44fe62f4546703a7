import fc from 'fast-check';
import type { Draft } from '../draft.js';

const run = fc.tuple(
  fc.constantFrom(...'AaBz '),
  fc.oneof(fc.integer({ min: 1, max: 3 }), fc.integer({ min: 1, max: 120 })),
);

/** Generated cases of run-length-encoding. */
export const drafts: fc.Arbitrary<Draft> = fc
  .tuple(fc.array(run, { maxLength: 6 }), fc.constantFrom('encode', 'decode', 'consistency'))
  .map(([drawn, property]): Draft => {
    const runs = drawn.filter(([char], at) => char !== drawn[at - 1]?.[0]);
    const plain = runs.map(([char, count]) => char.repeat(count)).join('');
    const packed = runs.map(([char, count]) => (count === 1 ? char : count + char)).join('');
    return {
      property,
      input: { string: property === 'decode' ? packed : plain },
      expected: property === 'encode' ? packed : plain,
      traits: runs.some(([, count]) => count > 9) ? ['long-run'] : [],
    };
  });
