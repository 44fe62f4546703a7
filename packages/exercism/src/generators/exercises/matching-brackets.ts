import fc from 'fast-check';
import type { Draft } from '../draft.js';

const piece = fc.constantFrom('()', '[]', '{}', '()', '[]', '{}', '()', '[]', '{}', ...'()[]{}a <');

function cancelsOut(text: string): boolean {
  const shorter = text.replace(/\(\)|\[\]|\{\}|[a <]/g, '');
  return shorter === text ? text === '' : cancelsOut(shorter);
}

/** Generated cases of matching-brackets. */
export const drafts: fc.Arbitrary<Draft> = fc.array(fc.tuple(piece, fc.nat(12))).map((insertions): Draft => {
  const value = insertions.reduce((text, [added, at]) => text.slice(0, at) + added + text.slice(at), '');
  return { property: 'isPaired', input: { value }, expected: cancelsOut(value) };
});
