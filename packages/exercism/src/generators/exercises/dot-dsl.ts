import type { Json, JsonObject } from '@conformkit/core';
import fc from 'fast-check';
import type { Draft } from '../draft.js';
import { eachKind, inTurn } from '../in-turn.js';
import { oneTo, places, spliced, upTo } from '../lists.js';

// Only the canonical data defines the text. It has one statement on a line and one attribute in a statement. It does not
// say what a later statement does to the attribute of a node or an edge, so none follows.
const property = 'parse';
const NAMES = ['a', 'b', 'c', 'd', 'ab', 'n1', 'n2', 'hub'];
const VALUES: [written: string, value: Json][] = [
  ['red', 'red'],
  ['0', 0],
  ['7', 7],
  ['120', 120],
  ['true', true],
  ['false', false],
  ['"Hi!"', 'Hi!'],
  ['"Two words"', 'Two words'],
];
const attribute = fc.tuple(fc.constantFrom('color', 'label', 'size', 'x'), fc.constantFrom(...VALUES));
const statement = fc.record({
  names: fc.uniqueArray(fc.constantFrom(...NAMES), { maxLength: 4 }),
  attribute: fc.option(attribute, { freq: 2 }),
  comment: fc.constantFrom('', '', '', '', '// note', '# note', '// c -- d;', '# [x=1];'),
});

const graphs = eachKind(upTo(2, statement), oneTo(6, statement), oneTo(25, statement)).map((statements) => {
  const nodes: Record<string, JsonObject> = {};
  const edges: Record<string, JsonObject> = {};
  const attrs: JsonObject = {};
  const lines: string[] = [];
  for (const { names, attribute, comment } of statements) {
    if (comment) lines.push(comment);
    const pairs = names.slice(1).map((name, at) => `{${[name, names[at]].sort().join(' ')}}`);
    const [owners, keys] = pairs.length > 0 ? [edges, pairs] : [nodes, names];
    if (keys.some((key) => Object.keys(owners[key] ?? {}).length > 0)) continue;
    if (names.length === 0 && (!attribute || attribute[0] in attrs)) continue;
    const given = attribute ? { [attribute[0]]: attribute[1][1] } : {};
    for (const name of names) nodes[name] ??= {};
    for (const key of keys) owners[key] = given;
    if (names.length === 0) Object.assign(attrs, given);
    const brackets = attribute ? `[${attribute[0]}=${attribute[1][0]}]` : '';
    lines.push(`${`${names.join(' -- ')} ${brackets}`.trim()};`);
  }
  return { lines, expected: { nodes, edges, attrs } };
});

const textOf = (lines: string[], keyword = 'graph') => [
  `${keyword} {`,
  ...lines.map((line) => `    ${line}`),
  '}',
];
const FLAWED = [
  'c --;',
  '-- c;',
  'c d;',
  'c == d;',
  'b -- c -- d --;',
  'b c -- d;',
  'c -- d [];',
  '[];',
  'c -- d [size];',
  '[=red];',
  '%;',
  'c -- %;',
  'c% -- d;',
];

const sound = graphs.map(
  ({ lines, expected }): Draft => ({ property, input: { text: textOf(lines) }, expected }),
);
const flawed = fc.tuple(graphs, inTurn(...FLAWED), places).map(
  ([{ lines }, flaw, place]): Draft => ({
    property,
    input: { text: textOf(spliced(lines, place, 0, flaw)) },
    rejects: true,
  }),
);
const misnamed = fc.tuple(graphs, inTurn('graphs', 'grap', 'chart')).map(
  ([{ lines }, keyword]): Draft => ({
    property,
    input: { text: textOf(lines, keyword) },
    rejects: true,
  }),
);

/** Generated cases of dot-dsl. */
export const drafts: fc.Arbitrary<Draft> = eachKind(
  sound,
  sound,
  sound,
  sound,
  flawed,
  flawed,
  flawed,
  misnamed,
);
