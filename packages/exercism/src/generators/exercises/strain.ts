import type { Json } from '@conformkit/core';
import fc from 'fast-check';
import type { Draft } from '../draft.js';

/** Each item is drawn together with whether the predicate holds for it. */
const strained = (predicate: string, item: fc.Arbitrary<[Json, boolean]>) =>
  fc.tuple(fc.array(item), fc.boolean()).map(
    ([items, keep]): Draft => ({
      property: keep ? 'keep' : 'discard',
      input: { list: items.map(([value]) => value), predicate },
      expected: items.flatMap(([value, holds]) => (holds === keep ? [value] : [])),
    }),
  );
const marked = fc.tuple(fc.nat(4), fc.boolean());

/** Generated cases of strain. */
export const drafts: fc.Arbitrary<Draft> = fc.oneof(
  strained(
    'fn(x) -> true',
    fc.nat(9).map((x) => [x, true]),
  ),
  strained(
    'fn(x) -> false',
    fc.nat(9).map((x) => [x, false]),
  ),
  strained(
    'fn(x) -> x % 2 == 0',
    marked.map(([half, even]) => [2 * half + (even ? 0 : 1), even]),
  ),
  strained(
    'fn(x) -> x % 2 == 1',
    marked.map(([half, odd]) => [2 * half + (odd ? 1 : 0), odd]),
  ),
  strained(
    "fn(x) -> starts_with(x, 'z')",
    marked.map(([count, z]) => [(z ? 'z' : 'a') + 'z'.repeat(count), z]),
  ),
  strained(
    'fn(x) -> contains(x, 5)',
    marked.map(([x, five]) => [five ? [x, 5] : [x], five]),
  ),
);
