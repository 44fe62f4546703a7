import type fc from 'fast-check';
import type { Draft } from '../draft.js';
import { givenNames } from '../given-names.js';
import { withEdges } from '../in-turn.js';

// An empty name is left open.
const named = givenNames().map((name) => ({ name, expected: `One for ${name}, one for me.` }));

/** Generated cases of two-fer. */
export const drafts: fc.Arbitrary<Draft> = withEdges<{ name: string | null; expected: string }>(
  [{ name: null, expected: 'One for you, one for me.' }],
  named,
).map(({ name, expected }) => ({ property: 'twoFer', input: { name }, expected }));
