import fc, { type Arbitrary } from 'fast-check';
import { eachKind } from './in-turn.js';
import { between } from './numbers.js';

/** Up to `most` items. Every length is about as likely. */
export function upTo<T>(most: number, item: Arbitrary<T>): Arbitrary<T[]> {
  return fc.array(item, { maxLength: most, size: 'max' });
}

/** From one to `most` items. */
export function oneTo<T>(most: number, item: Arbitrary<T>): Arbitrary<T[]> {
  return fc.tuple(item, upTo(most - 1, item)).map(([first, rest]) => [first, ...rest]);
}

/** The pattern, repeated or cut to the length. */
export function cycled<T>(pattern: readonly T[], length: number): T[] {
  return Array.from({ length }, (_, at) => pattern[at % pattern.length] as T);
}

/**
 * Lists of every size in turn: up to 2, 8 and 40 items, and near `longest`. A long one repeats a pattern and has an end
 * of its own, so it is quick to make and to shrink. The default passes 256 items, but not a usual limit on recursion.
 */
export function lists<T>(item: Arbitrary<T>, longest = 300): Arbitrary<T[]> {
  const long = fc
    .tuple(oneTo(12, item), between(Math.ceil(longest * 0.87), longest), upTo(4, item))
    .map(([pattern, length, end]) => [...cycled(pattern, length), ...end]);
  return eachKind(upTo(2, item), oneTo(8, item), oneTo(8, item), oneTo(40, item), long);
}

/** The items with `removed` of them replaced at a place. Places wrap round, and -1 is the last. */
export function spliced<T>(list: readonly T[], place: number, removed: number, ...added: T[]): T[] {
  const count = Math.max(1, list.length + 1 - removed);
  return list.toSpliced((place + count) % count, removed, ...added);
}

/** Places for `spliced`: the start, the end and anywhere, in turn. */
export const places: Arbitrary<number> = eachKind(
  fc.constant(0),
  fc.constant(-1),
  between(0, 999),
  between(0, 999),
);
