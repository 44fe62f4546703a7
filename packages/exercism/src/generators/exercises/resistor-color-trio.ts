import fc from 'fast-check';
import { character, DIGITS } from '../characters.js';
import type { Draft } from '../draft.js';
import { eachKind, inTurn } from '../in-turn.js';
import { between } from '../numbers.js';
import { bandsOf } from '../resistor-colors.js';

type Label = { digits: string; value: number; unit: string };
const UNITS = ['ohms', 'kiloohms', 'megaohms', 'gigaohms'];

/** Labels whose value is the first two bands times 10 to the `shift`, in each unit that the third band can reach. */
function labels(firstTwo: fc.Arbitrary<number>, shift: number): fc.Arbitrary<Label> {
  const units = UNITS.map((unit, at) => ({ unit, zeros: 3 * at + shift })).filter(
    ({ zeros }) => zeros >= 0 && zeros <= 9,
  );
  return fc.tuple(firstTwo, inTurn(...units)).map(([number, { unit, zeros }]) => ({
    digits: String(number).padStart(2, '0') + zeros,
    value: shift < 0 ? number / 10 : number * 10 ** shift,
    unit,
  }));
}

// Every value is a whole number below 1000. The exercise does not say whether 3300 ohms are written as 3.3 kiloohms.
const kinds = eachKind(
  labels(between(1, 99, 1), 0),
  labels(between(1, 99, 1), 1),
  labels(between(1, 9, 1), 2),
  labels(fc.constant(10), -1),
  labels(
    between(2, 9, 1).map((tens) => 10 * tens),
    -1,
  ),
  between(1, 9).map((zeros): Label => ({ digits: `00${zeros}`, value: 0, unit: 'ohms' })),
);

/** Generated cases of resistor-color-trio. */
export const drafts: fc.Arbitrary<Draft> = fc
  .tuple(kinds, eachKind(fc.constant(''), fc.constant(''), character(DIGITS)))
  .map(([{ digits, value, unit }, fourth]) => ({
    property: 'label',
    input: { colors: bandsOf(digits + fourth) },
    expected: { value, unit },
    traits: value === 0 ? ['zero'] : [],
  }));
