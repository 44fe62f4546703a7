import type { Json } from '@conformkit/core';
import fc from 'fast-check';
import type { Draft } from '../draft.js';
import { eachKind } from '../in-turn.js';
import { cycled, lists, oneTo, upTo } from '../lists.js';
import { between, items } from '../numbers.js';

type Token = number | null | '[' | ']';

/** The array that the tokens spell. A `]` at the top is ignored, and open arrays close at the end. */
function nested(tokens: readonly Token[]): Json[] {
  const top: Json[] = [];
  const open: Json[][] = [];
  for (const token of tokens) {
    const current = open.at(-1) ?? top;
    if (token === ']') open.pop();
    else if (token === '[') {
      const inner: Json[] = [];
      current.push(inner);
      open.push(inner);
    } else current.push(token);
  }
  return top;
}

const value = fc.oneof(items, fc.constantFrom(0, null));
const token = fc.oneof(value, fc.constantFrom<Token>('[', ']'));
const deep = fc
  .tuple(upTo(2, value), between(7, 40), oneTo(3, value), upTo(6, token))
  .map(([before, depth, inside, after]): Token[] => [
    ...before,
    ...cycled<Token>(['['], depth),
    ...inside,
    ...after,
  ]);
const wide = lists(upTo(2, value)).map((groups) => groups.flatMap((group): Token[] => ['[', ...group, ']']));

/** Generated cases of flatten-array. Values are whole numbers or null. */
export const drafts: fc.Arbitrary<Draft> = eachKind<Token[]>(
  upTo(6, token),
  oneTo(40, token),
  wide,
  deep,
).map(
  (tokens): Draft => ({
    property: 'flatten',
    input: { array: nested(tokens) },
    expected: tokens.filter((one) => typeof one === 'number'),
  }),
);
