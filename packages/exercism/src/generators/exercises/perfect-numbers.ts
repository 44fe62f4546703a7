import type fc from 'fast-check';
import type { Draft } from '../draft.js';
import { eachKind, inTurn, withEdges } from '../in-turn.js';
import { between } from '../numbers.js';

/** The sum of all factors is a product over the prime powers. */
function aliquotSum(number: number): number {
  let [rest, all] = [number, 1];
  for (let prime = 2; prime * prime <= rest; prime++) {
    let powers = 1;
    for (; rest % prime === 0; rest /= prime) powers = powers * prime + 1;
    all *= powers;
  }
  return all * (rest > 1 ? rest + 1 : 1) - number;
}

/** None is larger than in the canonical data, so a solution that tries every factor still ends in time. */
const numbers = eachKind<number>(
  between(1, 9000),
  inTurn(6, 28, 496, 8128),
  // One factor more or less, such as 1 or the square root, changes the class of these.
  between(2, 18).map((power) => 2 ** power),
  inTurn(12, 18, 20, 56, 70, 88, 104, 464, 650, 1952, 130_304),
  inTurn(10, 44, 110, 136, 152, 884, 2144, 32_896),
  // Abundant numbers that are odd, divide their aliquot sum, or have the form of a perfect number.
  inTurn(24, 120, 672, 945, 1575, 2016, 130_816),
  eachKind(
    between(2, 300).map((root) => root * root),
    between(65_536, 500_000),
  ),
);

/** Generated cases of perfect-numbers. */
export const drafts: fc.Arbitrary<Draft> = withEdges([1, 2, 4, 196, 0, -6], numbers).map((number): Draft => {
  const call = { property: 'classify', input: { number } };
  if (number < 1) return { ...call, rejects: true, traits: ['not-positive'] };
  const sum = aliquotSum(number);
  if (sum === number) return { ...call, expected: 'perfect' };
  return { ...call, expected: sum < number ? 'deficient' : 'abundant' };
});
