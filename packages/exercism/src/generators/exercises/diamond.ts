import type fc from 'fast-check';
import { UPPER } from '../characters.js';
import type { Draft } from '../draft.js';
import { inTurn } from '../in-turn.js';

const mirrored = <T>(half: T[]) => [...half, ...half.toReversed().slice(1)];

/** The diamond of a letter, from its top left quarter. */
function diamond(letter: string): string[] {
  const letters = [...UPPER.slice(0, UPPER.indexOf(letter) + 1)];
  const quarter = letters.map((one, row) => one.padEnd(row + 1).padStart(letters.length));
  return mirrored(quarter.map((left) => mirrored([...left]).join('')));
}

// Anything but a capital letter is left open.
/** Generated cases of diamond. */
export const drafts: fc.Arbitrary<Draft> = inTurn(...UPPER).map((letter) => ({
  property: 'rows',
  input: { letter },
  expected: diamond(letter),
}));
