import fc from 'fast-check';
import type { Draft } from '../draft.js';

const die = fc.integer({ min: 1, max: 6 });
const rolls = fc.oneof(
  fc.tuple(die, die, die, die, die),
  fc.tuple(die, die, fc.nat(31)).map(([a, b, mask]) => [1, 2, 4, 8, 16].map((bit) => (mask & bit ? b : a))),
  fc.shuffledSubarray([1, 2, 3, 4, 5, 6], { minLength: 5, maxLength: 5 }),
);

function scoreCard(dice: number[]): [string, number][] {
  const roll = dice.toSorted().join('');
  const total = dice.reduce((sum, face) => sum + face, 0);
  return [
    ...['ones', 'twos', 'threes', 'fours', 'fives', 'sixes'].map((name, at): [string, number] => [
      name,
      (at + 1) * (roll.split(String(at + 1)).length - 1),
    ]),
    ['full house', /^(.)\1\1?(?!\1)(.)\2\2?$/.test(roll) ? total : 0],
    ['four of a kind', 4 * Number(/(.)\1{3}/.exec(roll)?.[1] ?? 0)],
    ['little straight', roll === '12345' ? 30 : 0],
    ['big straight', roll === '23456' ? 30 : 0],
    ['choice', total],
    ['yacht', /(.)\1{4}/.test(roll) ? 50 : 0],
  ];
}

/** Generated cases of yacht. */
export const drafts: fc.Arbitrary<Draft> = fc.tuple(rolls, fc.nat(11)).map(([dice, row]): Draft => {
  const [category, expected] = scoreCard(dice)[row] as [string, number];
  return { property: 'score', input: { dice: [...dice], category }, expected };
});
