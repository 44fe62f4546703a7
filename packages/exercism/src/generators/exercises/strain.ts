import type { Json } from '@conformkit/core';
import fc from 'fast-check';
import type { Draft } from '../draft.js';
import { eachKind, inTurn } from '../in-turn.js';
import { cycled, lists } from '../lists.js';
import { items } from '../numbers.js';

/** Each item is drawn together with whether the predicate holds for it. */
const strained = (predicate: string, item: fc.Arbitrary<[Json, boolean]>) =>
  fc.tuple(lists(item), inTurn(true, false)).map(
    ([all, keep]): Draft => ({
      property: keep ? 'keep' : 'discard',
      input: { list: all.map(([value]) => value), predicate },
      expected: all.flatMap(([value, holds]) => (holds === keep ? [value] : [])),
    }),
  );

const marked = fc.tuple(fc.constantFrom(0, 0, 1, 2, 5, 6), fc.boolean());

/** Generated cases of strain. */
export const drafts: fc.Arbitrary<Draft> = eachKind(
  strained(
    'fn(x) -> true',
    items.map((x) => [x, true]),
  ),
  strained(
    'fn(x) -> false',
    items.map((x) => [x, false]),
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
    marked.map(([count, z]) => [z ? `z${'a'.repeat(count)}` : 'az'.repeat(count), z]),
  ),
  strained(
    'fn(x) -> contains(x, 5)',
    marked.map(([count, five]) => [[...cycled([1, 2], count), ...(five ? [5] : [])], five]),
  ),
);
