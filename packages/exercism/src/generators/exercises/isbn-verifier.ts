import fc from 'fast-check';
import { DIGITS } from '../characters.js';
import type { Draft } from '../draft.js';
import { eachKind, inTurn } from '../in-turn.js';
import { cycled } from '../lists.js';
import { between } from '../numbers.js';

const CHECKS = '0123456789X';
const digits = fc.tuple(...cycled([between(0, 9)], 9));

/** The values with the check value that makes the weighted sum a multiple of 11. */
const checked = (values: number[]) => [
  ...values,
  values.reduce((sum, value, at) => sum + value * (at + 1), 0) % 11,
];
const spell = (values: number[]) => values.map((value) => CHECKS.charAt(value));

/** Changes the digit at a free place until the check value is the wanted one, if a digit can do that. */
function endingIn(values: number[], free: number, check: number): number[] {
  const tries = [...DIGITS].map((digit) => checked(values.with(free, Number(digit))));
  return tries.find((all) => all[9] === check) ?? checked(values);
}

type Code = { code: string[]; flaw?: string };
const valid = fc
  .tuple(digits, inTurn(0, 10, 10, 1, 5, 9), inTurn(false, true))
  .map(([values, check, zeroFirst]) => endingIn(zeroFirst ? values.with(0, 0) : values, 8, check));
const flawed = <T>(flaw: string, choices: fc.Arbitrary<T>, edit: (values: number[], choice: T) => string[]) =>
  fc.tuple(valid, choices).map(([values, choice]): Code => ({ code: edit(values, choice), flaw }));

/** A wrong character at a place, where the sum is right if the character is read as `value`. */
function disguised(values: number[], place: number, char: string, value: number): string[] {
  if (place === 9) return spell(endingIn(values.slice(0, 9), 8, value % 11)).with(9, char);
  return spell(checked(values.slice(0, 9).with(place, value))).with(place, char);
}

const sound = valid.map((values): Code => ({ code: spell(values) }));
const innerX = flawed('inner-x', inTurn(0, 1, 2, 3, 4, 5, 6, 7, 8), (values, place) =>
  disguised(values, place, 'X', 10),
);
// A stray character may be read as zero, as ten, or as its distance from "0".
const strays = inTurn<[string, number]>(
  ['A', 0],
  ['A', 10],
  ['A', 17],
  [':', 10],
  [' ', 0],
  ['X', 0],
  ['Y', 10],
);
const letter = flawed('letter', fc.tuple(between(0, 8), strays), (values, [place, [char, value]]) =>
  disguised(values, place, char, value),
);
const lastLetter = flawed(
  'letter',
  inTurn<[string, number]>(['A', 0], ['Q', 0], ['A', 10], ['Y', 10], [':', 10]),
  (values, [char, value]) => disguised(values, 9, char, value),
);
const wrongCheck = flawed('wrong-check', between(1, 10, 1), (values, by) =>
  spell(values.with(9, ((values[9] ?? 0) + by) % 11)),
);
const zeroForTen = digits.map((values): Code => {
  const code = spell(endingIn(values, 8, 10));
  return { code: code.with(9, code[9] === '0' ? 'X' : '0'), flaw: 'wrong-check' };
});
const tooLong = flawed(
  'too-long',
  inTurn<[number, string]>([0, '0'], [10, '0'], [10, 'X'], [10, '7'], [0, 'A'], [10, 'A'], [4, 'A']),
  (values, [place, char]) => spell(values).toSpliced(place, 0, char),
);
// A zero at either end adds nothing to the sum.
const tooShort = fc.tuple(digits, inTurn(0, 9)).map(
  ([values, place]): Code => ({
    code: spell(endingIn(values.with(0, 0), 8, 0)).toSpliced(place, 1),
    flaw: 'too-short',
  }),
);

/** The lengths of the first three groups. Real ISBNs divide their nine digits in many ways. */
const groupings = inTurn<number[]>([], [], [1, 3, 5], [1, 3, 5], [1, 2, 6], [2, 4, 3], [5, 2, 2]);

/** Generated cases of isbn-verifier. */
export const drafts: fc.Arbitrary<Draft> = fc
  .tuple(
    eachKind(
      sound,
      sound,
      sound,
      innerX,
      innerX,
      letter,
      lastLetter,
      lastLetter,
      eachKind(wrongCheck, zeroForTen),
      tooLong,
      tooLong,
      tooShort,
    ),
    groupings,
  )
  .map(([{ code, flaw }, groups]) => {
    const rest = [...code];
    const isbn = [...groups.map((length) => rest.splice(0, length).join('')), rest.join('')]
      .filter(Boolean)
      .join('-');
    return { property: 'isValid', input: { isbn }, expected: flaw === undefined, traits: flaw ? [flaw] : [] };
  });
