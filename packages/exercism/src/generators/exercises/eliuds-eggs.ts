import fc from 'fast-check';
import type { Draft } from '../draft.js';
import { eachKind, inTurn } from '../in-turn.js';
import { widthTraits } from '../numbers.js';

const first = (count: number): number[] => [...Array(count).keys()];

/** Generated cases of eliuds-eggs. The bits are chosen first. */
export const drafts: fc.Arbitrary<Draft> = eachKind<number[]>(
  fc.subarray(first(8)),
  fc.subarray(first(31)),
  inTurn(8, 29, 31, 32, 49, 52).map((bit) => [bit]),
  inTurn(8, 16, 31, 32, 49, 53).map(first),
  fc.subarray(first(53), { minLength: 10 }),
).map((bits): Draft => {
  const number = bits.reduce((sum, bit) => sum + 2 ** bit, 0);
  return { property: 'eggCount', input: { number }, expected: bits.length, traits: widthTraits(number) };
});
