import fc from 'fast-check';
import type { Draft } from '../draft.js';

/** Generated cases of isogram. */
export const drafts: fc.Arbitrary<Draft> = fc
  .string({ unit: fc.constantFrom(...'abcdemxyzABCMZ  --') })
  .map((phrase) => ({ property: 'isIsogram', input: { phrase }, expected: !/([a-z]).*\1/i.test(phrase) }));
