import fc, { type Arbitrary } from 'fast-check';
import { cycled, lists } from './lists.js';
import { between } from './numbers.js';

export const LOWER = 'abcdefghijklmnopqrstuvwxyz';
export const UPPER = LOWER.toUpperCase();
export const DIGITS = '0123456789';
/** The marks of ASCII that Unicode also calls punctuation. */
export const PUNCTUATION = '.,!?\'"-_:;()[]{}/\\@#%&*';
/** The other marks of ASCII. */
export const SYMBOLS = '$+<=>^`|~';

/** One character. Each of the sets is as likely as the others, however large it is. */
export function character(...sets: string[]): Arbitrary<string> {
  return fc.oneof({ withCrossShrink: true }, ...sets.map((set) => fc.constantFrom(...set)));
}

/** Texts of every size in turn, as for `lists`. */
export function texts(unit: Arbitrary<string>, longest?: number): Arbitrary<string> {
  return lists(unit, longest).map((units) => units.join(''));
}

/** Every character of the set once, so that one wrong entry in a table shows. It shrinks to the one that matters. */
export function everyOne(set: string): Arbitrary<string> {
  const { length } = set;
  return fc
    .tuple(between(0, length - 1), between(length, length), between(length, length))
    .map(([start, cut, kept]) =>
      cycled([...set], start + cut)
        .slice(start + Math.max(0, cut - kept))
        .join(''),
    );
}
