import type { Json, JsonObject } from '@conformkit/core';
import fc from 'fast-check';
import type { Draft } from '../draft.js';
import { eachKind, inTurn } from '../in-turn.js';
import { oneTo } from '../lists.js';
import { between } from '../numbers.js';
import { binaryPaths } from '../trees.js';

// A step after a dead end is left open.
/** The value at each path from the root. */
type Values = Map<string, number>;
type Wish = [operation: string, value: number, subtree: string[]];

const numbered = (paths: string[], first: number): Values =>
  new Map(paths.map((path, at) => [path, first + at]));

function treeAt(values: Values, path = ''): Json {
  const value = values.get(path);
  return value === undefined
    ? null
    : { value, left: treeAt(values, `${path}l`), right: treeAt(values, `${path}r`) };
}

function graft(values: Values, place: string, subtree: Values): void {
  for (const path of values.keys()) if (path.startsWith(place)) values.delete(path);
  for (const [path, value] of subtree) values.set(place + path, value);
}

function draftOf([paths, wishes, ending]: [string[], Wish[], string]): Draft {
  const values = numbered(paths, 0);
  const initialTree = treeAt(values);
  const operations: JsonObject[] = [];
  let focus = '';
  const move = (operation: string): boolean => {
    const next = operation === 'up' ? focus.slice(0, -1) : focus + operation.charAt(0);
    if (next === focus || !values.has(next)) return false;
    focus = next;
    operations.push({ operation });
    return true;
  };
  for (const [operation, value, subtree] of wishes) {
    if (operation === 'set_value') {
      values.set(focus, value);
      operations.push({ operation, item: value });
    } else if (operation.startsWith('set_')) {
      graft(values, focus + operation.charAt('set_'.length), numbered(subtree, value));
      operations.push({ operation, item: treeAt(numbered(subtree, value)) });
    } else move(operation);
  }
  const ended = (expected: JsonObject): Draft => ({
    property: 'expectedValue',
    input: { initialTree, operations: [...operations, { operation: ending }] },
    expected,
  });
  if (ending === 'value') return ended({ type: 'int', value: values.get(focus) ?? null });
  if (ending === 'to_tree') return ended({ type: 'tree', value: treeAt(values) });
  while (move(ending));
  return ended({ type: 'zipper', value: null });
}

const subtrees = fc.constantFrom<string[]>([], [''], ['', 'l'], ['', 'l', 'r', 'rl']);
const wishes = (...names: string[]): fc.Arbitrary<Wish[]> =>
  oneTo(
    25,
    fc.tuple(
      fc.constantFrom('left', 'right', 'left', 'right', 'up', ...names),
      fc.oneof(fc.constant(0), between(20, 99)),
      subtrees,
    ),
  );

/** Generated cases of zipper. */
export const drafts: fc.Arbitrary<Draft> = fc
  .tuple(
    binaryPaths(16),
    eachKind(wishes(), wishes('set_value'), wishes('up', 'set_value', 'set_left', 'set_right')),
    eachKind<string>(
      fc.constant('value'),
      fc.constant('to_tree'),
      fc.constant('to_tree'),
      inTurn('left', 'right', 'up'),
    ),
  )
  .map(draftOf);
