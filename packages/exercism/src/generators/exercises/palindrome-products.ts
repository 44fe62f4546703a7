import fc from 'fast-check';
import type { Draft } from '../draft.js';
import { eachKind, inTurn } from '../in-turn.js';
import { between, widthTraits } from '../numbers.js';

type Range = { min: number; max: number };

/** Every pair of factors in the range, by its product, if that is a palindrome. */
function palindromesIn({ min, max }: Range): Map<number, number[][]> {
  const pairs = new Map<number, number[][]>();
  for (let a = min; a <= max; a++)
    for (let b = a; b <= max; b++) {
      const digits = String(a * b);
      if ([...digits].every((digit, at) => digit === digits.at(-1 - at)))
        pairs.set(a * b, [...(pairs.get(a * b) ?? []), [a, b]]);
    }
  return pairs;
}

const from = (min: fc.Arbitrary<number>, width: fc.Arbitrary<number>) =>
  fc.tuple(min, width).map(([low, more]): Range => ({ min: low, max: low + more }));

/** Ranges are narrow, so that trying every product or every pair ends in time. */
const ranges = (ties: Range[]) =>
  eachKind<Range>(
    from(between(1, 12, 1), between(0, 12)),
    from(between(10, 150, 1), between(2, 40)),
    from(between(150, 1500, 1), between(10, 60)),
    // The only palindrome is the square of an end of the range.
    fc
      .tuple(inTurn(3, 11, 26, 264, 836, 111_111), inTurn([0, 0], [1, 0], [0, 1]))
      .map(([root, [below, above]]) => ({ min: root - below, max: root + above })),
    inTurn(...ties),
    between(1, 200, 1).map((max) => ({ min: max + 1, max })),
  );

/** In the `ties`, the palindrome that is picked has several pairs of factors. */
const extremes = (property: string, pick: (...values: number[]) => number, ties: Range[]) =>
  ranges(ties).map((input): Draft => {
    if (input.min > input.max) return { property, input, rejects: true };
    const pairs = palindromesIn(input);
    const value = pairs.size === 0 ? null : pick(...pairs.keys());
    return {
      property,
      input,
      expected: { value, factors: pairs.get(value ?? 0) ?? [] },
      traits: widthTraits(value ?? 0),
    };
  });

/** Generated cases of palindrome-products. Factors are positive. */
export const drafts: fc.Arbitrary<Draft> = eachKind(
  extremes('smallest', Math.min, [
    { min: 12, max: 21 },
    { min: 12, max: 25 },
  ]),
  extremes('largest', Math.max, [{ min: 1, max: 10 }]),
);
