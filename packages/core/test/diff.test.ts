import { expect, test } from 'vitest';
import { diffCases } from '../src/maintain/diff.ts';

const kit = { operations: { ordered: { orderedInput: true }, plain: {} } };
const one = (id, more) => ({
  id,
  description: id,
  op: 'plain',
  input: 1,
  expected: 1,
  level: 'required',
  tags: [],
  ...more,
});
const bump = (before, after) => diffCases(kit, before, after).bump;

test.for([
  ['at the top', (object) => object],
  ['nested', (object) => ({ qualifiers: object })],
  ['in a list', (object) => [[object]]],
])('the order of keys %s counts only where the operation says so', ([, wrap]) => {
  const reordered = (op) =>
    bump([one('a', { op, input: wrap({ x: 1, y: 2 }) })], [one('a', { op, input: wrap({ y: 2, x: 1 }) })]);
  expect([reordered('ordered'), reordered('plain')]).toEqual(['major', 'none']);
});

const a = one('a');
const same = one('b', { supersedes: 'a' });
const contrary = one('b', { supersedes: 'a', expected: 2 });
const skipped = one('a', { skip: 'undecided' });

test.for([
  ['by a case that contradicts it', [a], [a, contrary], 'major'],
  ['by a case about another input', [a], [a, { ...same, input: 2 }], 'major'],
  ['by a skipped case', [a], [a, { ...same, skip: 'later' }], 'major'],
  ['by a case that was there before', [a, one('b', { input: 2 })], [a, { ...same, input: 2 }], 'major'],
  ['at the end of a new chain', [a], [a, same, one('c', { supersedes: 'b', expected: 2 })], 'major'],
  ['by a case that asserts the same', [a], [a, same], 'minor'],
  ['when it never ran', [skipped], [skipped, contrary], 'minor'],
  ['as it was before', [a, contrary], [a, contrary], 'none'],
])('a case is superseded %s', ([, before, after, expected]) => {
  expect(bump(before, after)).toBe(expected);
});
