import type fc from 'fast-check';
import type { Draft } from '../draft.js';
import { eachKind, inTurn } from '../in-turn.js';
import { between, widthTraits } from '../numbers.js';

// A linear search is allowed, so roots stay small. Their squares still pass 16, 24, 31 and 32 bits.
const roots = eachKind<number>(
  between(1, 20, 1),
  between(21, 4096, 1),
  inTurn(256, 4097, 46_340, 46_341, 65_536),
  between(4097, 100_000, 1),
);

/** Generated cases of square-root. Only squares of positive whole numbers have an answer. */
export const drafts: fc.Arbitrary<Draft> = roots.map(
  (root): Draft => ({
    property: 'squareRoot',
    input: { radicand: root * root },
    expected: root,
    traits: widthTraits(root * root),
  }),
);
