import type fc from 'fast-check';
import type { Draft } from '../draft.js';
import { inTurn } from '../in-turn.js';

const modifiers = [-4, -3, -2, -1, 0, 1, 2, 3, 4]
  .flatMap((expected) => [0, 1].map((odd) => ({ score: 10 + 2 * expected + odd, expected })))
  .filter(({ score }) => score >= 3 && score <= 18)
  .map(({ score, expected }): Draft => ({ property: 'modifier', input: { score }, expected }));

/** Generated cases of dnd-character. */
export const drafts: fc.Arbitrary<Draft> = inTurn<Draft>(
  ...modifiers,
  { property: 'ability', input: {}, law: 'best-three-of-four-dice' },
  { property: 'character', input: {}, law: 'six-abilities-and-hitpoints' },
);
