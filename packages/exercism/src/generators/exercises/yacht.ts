import fc from 'fast-check';
import { LOWER } from '../characters.js';
import type { Draft } from '../draft.js';
import { eachKind, inTurn } from '../in-turn.js';

const FACES = ['ones', 'twos', 'threes', 'fours', 'fives', 'sixes'];

function scoreOf(category: string, dice: number[]): number {
  const roll = dice.toSorted().join('');
  const total = dice.reduce((sum, face) => sum + face, 0);
  const card: Record<string, number> = {
    ...Object.fromEntries(
      FACES.map((name, at) => [name, (at + 1) * (roll.split(String(at + 1)).length - 1)]),
    ),
    'full house': /^(.)\1\1?(?!\1)(.)\2\2?$/.test(roll) ? total : 0,
    'four of a kind': 4 * Number(/(.)\1{3}/.exec(roll)?.[1] ?? 0),
    'little straight': roll === '12345' ? 30 : 0,
    'big straight': roll === '23456' ? 30 : 0,
    choice: total,
    yacht: /(.)\1{4}/.test(roll) ? 50 : 0,
  };
  return card[category] ?? 0;
}

const faces = fc.shuffledSubarray([1, 2, 3, 4, 5, 6], { minLength: 6 });
const order = fc.shuffledSubarray([0, 1, 2, 3, 4], { minLength: 5 });

/** A roll is written as its faces, or with letters for any distinct faces: a is the lower of a and b. */
const rolled = (categories: string[], ...rolls: string[]) =>
  fc
    .tuple(inTurn(...categories), inTurn(...rolls), faces, order)
    .map(([category, roll, [one = 1, other = 2, ...rest], positions]): Draft => {
      const values = [Math.min(one, other), Math.max(one, other), ...rest];
      const own = FACES.indexOf(category) + 1;
      const faceOf = (sign: string) =>
        sign === '*' ? own : Number(sign) || (values[LOWER.indexOf(sign)] ?? 1);
      const dice = positions.map((at) => faceOf(roll.charAt(at)));
      return { property: 'score', input: { dice, category }, expected: scoreOf(category, dice) };
    });

// A star is the category's own face.
const upper = rolled(FACES, '*abcd', '**abc', '***ab', '****a', '*****', 'aabbc');

/** Each category gets the rolls that score in it, and those that nearly do. */
export const drafts: fc.Arbitrary<Draft> = eachKind(
  upper,
  upper,
  rolled(['full house'], 'aaabb', 'aabbb', 'aaaab', 'abbbb', 'aaaaa', 'aabbc', 'aaabc'),
  rolled(['four of a kind'], 'aaaab', 'abbbb', 'aaaaa', 'aaabb', 'aabbb', 'cccab'),
  rolled(['little straight'], '12345', '12345', '23456', '12346', '13456', '12335', '12344', '11355'),
  rolled(['big straight'], '23456', '23456', '12345', '13456', '12456', '23356', '24446', '23455'),
  eachKind(
    rolled(['yacht'], 'aaaaa', 'bbbbb', 'aaaab', 'abbbb'),
    rolled(['choice'], 'abcde', 'aabbc', 'aaaaa'),
    rolled(['yacht'], '11111', '66666', 'aaabb'),
  ),
);
