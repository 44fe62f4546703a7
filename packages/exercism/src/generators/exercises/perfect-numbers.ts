import fc from 'fast-check';
import type { Draft } from '../draft.js';

/** Generated cases of perfect-numbers. */
export const drafts: fc.Arbitrary<Draft> = fc
  .oneof(
    fc.integer({ min: -3, max: 9000 }),
    fc.nat(100).map((root) => root * root),
    fc.constantFrom(6, 28, 496, 8128),
  )
  .map((number): Draft => {
    const call = { property: 'classify', input: { number } };
    if (number < 1) return { ...call, rejects: true, traits: ['not-positive'] };
    let sum = 0;
    for (let factor = 1; factor < number; factor++) if (number % factor === 0) sum += factor;
    if (sum === number) return { ...call, expected: 'perfect' };
    return { ...call, expected: sum < number ? 'deficient' : 'abundant' };
  });
