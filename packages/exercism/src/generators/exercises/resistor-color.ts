import type fc from 'fast-check';
import type { Draft } from '../draft.js';
import { inTurn } from '../in-turn.js';
import { COLORS } from '../resistor-colors.js';

/** Generated cases of resistor-color. */
export const drafts: fc.Arbitrary<Draft> = inTurn<Draft>(
  ...COLORS.map((color, digit) => ({ property: 'colorCode', input: { color }, expected: digit })),
  { property: 'colors', input: {}, expected: COLORS },
);
