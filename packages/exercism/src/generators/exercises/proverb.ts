import fc from 'fast-check';
import type { Draft } from '../draft.js';
import { eachKind } from '../in-turn.js';
import { lists, oneTo } from '../lists.js';

// No item starts with a vowel: the exercise does not say whether "a" then becomes "an".
const plain = fc.constantFrom('key', 'door', 'roof', 'map', 'ship', 'crew', 'harvest', 'town');
const unusual = fc.constantFrom(
  'King',
  'tent peg',
  'half-penny',
  "ship's cat",
  '5',
  '$&',
  '%s',
  '{0}',
  'b\\1',
);
const any = fc.oneof(plain, unusual);
const chains = eachKind(oneTo(3, plain), oneTo(8, any), lists(any));

/** Generated cases of proverb. */
export const drafts: fc.Arbitrary<Draft> = chains.map((strings) => {
  const lines: string[] = [];
  let wanted: string | undefined;
  for (const item of strings) {
    if (wanted === undefined) lines.push(`And all for the want of a ${item}.`);
    else lines.splice(-1, 0, `For want of a ${wanted} the ${item} was lost.`);
    wanted = item;
  }
  return { property: 'recite', input: { strings }, expected: lines };
});
