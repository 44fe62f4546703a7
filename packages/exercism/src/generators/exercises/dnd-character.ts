import fc from 'fast-check';
import type { Draft } from '../draft.js';

const modifiers = fc
  .tuple(fc.integer({ min: -4, max: 4 }), fc.nat(1))
  .map(([expected, odd]) => ({ score: 10 + 2 * expected + odd, expected }))
  .filter(({ score }) => score >= 3 && score <= 18)
  .map(({ score, expected }): Draft => ({ property: 'modifier', input: { score }, expected }));

/** Generated cases of dnd-character. */
export const drafts: fc.Arbitrary<Draft> = fc.oneof(
  { arbitrary: modifiers, weight: 30 },
  {
    arbitrary: fc.constant<Draft>({ property: 'ability', input: {}, law: 'best-three-of-four-dice' }),
    weight: 1,
  },
);
