import fc from 'fast-check';
import type { Draft } from '../draft.js';

const VALUES = Object.entries({
  eggs: 1,
  peanuts: 2,
  shellfish: 4,
  strawberries: 8,
  tomatoes: 16,
  chocolate: 32,
  pollen: 64,
  cats: 128,
});

/** Generated cases of allergies. */
export const drafts: fc.Arbitrary<Draft> = fc
  .tuple(fc.subarray(VALUES), fc.nat(40), fc.option(fc.constantFrom(...VALUES), { freq: 2 }))
  .map(([chosen, unlisted, asked]): Draft => {
    const score = chosen.reduce((sum, [, value]) => sum + value, 256 * unlisted);
    const names = chosen.map(([name]) => name);
    if (asked)
      return { property: 'allergicTo', input: { item: asked[0], score }, expected: names.includes(asked[0]) };
    return { property: 'list', input: { score }, expected: names };
  });
