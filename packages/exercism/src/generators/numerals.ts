import fc, { type Arbitrary } from 'fast-check';
import { character, DIGITS } from './characters.js';
import { eachKind, inTurn } from './in-turn.js';
import { places, spliced } from './lists.js';
import { between } from './numbers.js';

/**
 * Numerals in a base below 10 with one character that is no digit of it. Some would allow signs, points, spaces,
 * underscores or a prefix such as `0b`, so there are none.
 */
export function flawedNumerals(base: number): Arbitrary<string> {
  const flaws = eachKind(
    inTurn(String(base)),
    character(DIGITS.slice(base)),
    character('aeAFz'),
    character('/:!#'),
  );
  return fc
    .tuple(between(1, 2000, 1), places, flaws)
    .map(([value, place, flaw]) => spliced([...value.toString(base)], place, 0, flaw).join(''));
}
