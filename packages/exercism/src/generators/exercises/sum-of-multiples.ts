import fc from 'fast-check';
import type { Draft } from '../draft.js';

/** Generated cases of sum-of-multiples. */
export const drafts: fc.Arbitrary<Draft> = fc
  .tuple(fc.array(fc.nat(30), { maxLength: 5 }), fc.integer({ min: 1, max: 300 }))
  .map(([factors, limit]): Draft => {
    const multiples = factors.flatMap((factor) =>
      Array.from({ length: limit }, (_, times) => factor * times),
    );
    const expected = [...new Set(multiples)]
      .filter((multiple) => multiple < limit)
      .reduce((sum, multiple) => sum + multiple, 0);
    return {
      property: 'sum',
      input: { factors, limit },
      expected,
      traits: factors.includes(0) ? ['zero-factor'] : [],
    };
  });
