import fc from 'fast-check';
import type { Draft } from '../draft.js';
import { eachKind, inTurn } from '../in-turn.js';
import { between, widthTraits } from '../numbers.js';

const NAMES = ['eggs', 'peanuts', 'shellfish', 'strawberries', 'tomatoes', 'chocolate', 'pollen', 'cats'];

const chosen = eachKind(fc.subarray(NAMES), fc.subarray(NAMES), inTurn<string[]>([], NAMES));
const unlisted = eachKind(
  fc.constant(0),
  between(1, 8),
  between(1, 300),
  inTurn(256, 2 ** 23 - 1, 2 ** 23, 2 ** 24),
);

/** Generated cases of allergies. */
export const drafts: fc.Arbitrary<Draft> = fc
  .tuple(chosen, unlisted, inTurn(false, true), inTurn(...NAMES))
  .map(([names, others, asksOne, item]): Draft => {
    const score = names.reduce((sum, name) => sum + 2 ** NAMES.indexOf(name), 256 * others);
    const traits = widthTraits(score);
    if (asksOne)
      return { property: 'allergicTo', input: { item, score }, expected: names.includes(item), traits };
    return { property: 'list', input: { score }, expected: names, traits };
  });
