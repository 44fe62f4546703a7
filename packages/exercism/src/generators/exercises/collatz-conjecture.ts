import type fc from 'fast-check';
import type { Draft } from '../draft.js';
import { eachKind, inTurn, withEdges } from '../in-turn.js';
import { atLimits, between, widthTraits } from '../numbers.js';

/** The path is followed with exact integers. */
function pathFrom(start: number): { steps: number; peak: number } {
  const path = [BigInt(start)];
  for (let value = BigInt(start); value !== 1n; path.push(value))
    value = value & 1n ? value + (value << 1n) + 1n : value >> 1n;
  return { steps: path.length - 1, peak: Math.max(...path.map(Number)) };
}

const starts = eachKind<number>(
  between(1, 1000),
  between(1000, 1_000_000),
  // These climb past 31 or 32 bits, or take more than 255, 500 or 1,000 steps.
  inTurn(6171, 113_383, 159_487, 837_799, 63_728_127, 9_780_657_630),
  atLimits(33),
);

/** Every path stays where a double is exact. */
export const drafts: fc.Arbitrary<Draft> = withEdges([1, 2, 0, -1], starts)
  .filter((number) => number < 1 || pathFrom(number).peak < 2 ** 53)
  .map((number): Draft => {
    const call = { property: 'steps', input: { number } };
    if (number < 1) return { ...call, rejects: true };
    const { steps, peak } = pathFrom(number);
    return { ...call, expected: steps, traits: widthTraits(peak) };
  });
