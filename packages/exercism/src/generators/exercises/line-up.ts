import fc from 'fast-check';
import type { Draft } from '../draft.js';
import { givenNames } from '../given-names.js';
import { eachKind, inTurn } from '../in-turn.js';
import { between } from '../numbers.js';

/** The last two digits of a number, with their suffix. Numbers outside 1 to 999 are left open. */
const endings = eachKind<[number, string]>(
  fc
    .tuple(
      fc.constantFrom(0, 20, 30, 40, 50, 60, 70, 80, 90),
      inTurn<[number, string]>([1, 'st'], [2, 'nd'], [3, 'rd']),
    )
    .map(([tens, [ones, suffix]]) => [tens + ones, suffix]),
  inTurn(11, 12, 13).map((teen) => [teen, 'th']),
  fc.tuple(between(0, 9), inTurn(4, 5, 6, 7, 8, 9, 0)).map(([tens, ones]) => [10 * tens + ones, 'th']),
);
const hundreds = eachKind(between(0, 1), between(2, 9), between(1, 9));

/** Generated cases of line-up. */
export const drafts: fc.Arbitrary<Draft> = fc
  .tuple(givenNames(), hundreds, endings)
  .map(([name, hundred, [ending, suffix]]) => {
    const number = 100 * hundred + ending || 100;
    return {
      property: 'format',
      input: { name, number },
      expected: `${name}, you are the ${number}${suffix} customer we serve today. Thank you!`,
    };
  });
