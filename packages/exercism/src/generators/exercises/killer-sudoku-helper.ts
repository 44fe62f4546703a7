import fc from 'fast-check';
import type { Draft } from '../draft.js';
import { eachKind, inTurn } from '../in-turn.js';

type Cage = { sum: number; size: number; exclude: number[] };

const ALL = [1, 2, 3, 4, 5, 6, 7, 8, 9];
const total = (digits: readonly number[]): number => digits.reduce((sum, digit) => sum + digit, 0);

/** Every set of digits. Counting down with 1 as the highest bit puts those of one size in sorted order. */
const SETS = Array.from({ length: 512 }, (_, at) => ALL.filter((digit) => (511 - at) & (512 >> digit)));

/** A cage that the chosen digits fill. None of them is excluded. */
const filled = (minLength: number, maxLength: number, excluded: number) =>
  fc
    .tuple(
      fc.subarray(ALL, { minLength, maxLength }),
      fc.shuffledSubarray(ALL, { minLength: excluded, maxLength: excluded }),
    )
    .map(
      ([digits, others]): Cage => ({
        sum: total(digits),
        size: digits.length,
        exclude: others.filter((digit) => !digits.includes(digit)),
      }),
    );

/** Generated cases of killer-sudoku-helper. */
export const drafts: fc.Arbitrary<Draft> = eachKind<Cage>(
  filled(1, 2, 3),
  filled(3, 5, 0),
  filled(3, 5, 2),
  filled(3, 5, 5),
  filled(6, 8, 1),
  // Only a digit that is too large, repeated or excluded would fill these.
  inTurn<Cage>(
    { sum: 10, size: 1, exclude: [] },
    { sum: 18, size: 2, exclude: [] },
    { sum: 5, size: 3, exclude: [] },
    { sum: 4, size: 1, exclude: [4] },
    { sum: 17, size: 2, exclude: [9] },
    { sum: 45, size: 9, exclude: [5] },
  ),
).map((cage): Draft => {
  const expected = SETS.filter(
    (digits) =>
      digits.length === cage.size &&
      total(digits) === cage.sum &&
      !digits.some((digit) => cage.exclude.includes(digit)),
  );
  return {
    property: 'combinations',
    input: { cage },
    expected,
    traits: expected.length === 0 ? ['no-combination'] : [],
  };
});
