import type { JsonObject } from '@conformkit/core';
import fc from 'fast-check';
import type { Draft } from '../draft.js';
import { eachKind, inTurn } from '../in-turn.js';
import { oneTo, upTo } from '../lists.js';
import { between } from '../numbers.js';
import { childrenOf, parentLists } from '../trees.js';

// Left open: a repeated key, carriage returns, space between nodes, and flaws of kinds that the canonical data lacks.
type Piece = [written: string, read: string];
type Property = [key: string, values: Piece[][]];
type Game = { parents: number[]; nodes: Property[][]; bracketsAll: boolean };

const same = (characters: string) => [...characters].map((one): Piece => [one, one]);
const PLAIN = same('abZ19');
const MARKS = same(' \n[();:é');
const CHANGED: Piece[] = [
  ['\\]', ']'],
  ['\\\\', '\\'],
  ['\\\n', ''],
  ['\t', ' '],
  ['\\\t', ' '],
  ['\\ ', ' '],
  ['\\n', 'n'],
  ['\\t', 't'],
  ['\\[', '['],
  ['\\:', ':'],
  ['\v', ' '],
  ['\f', ' '],
];

function games(
  parents: fc.Arbitrary<number[]>,
  value: fc.Arbitrary<Piece[]>,
  fewest: number,
): fc.Arbitrary<Game> {
  const property = fc.tuple(fc.constantFrom('B', 'W', 'C', 'AB', 'SZ'), oneTo(3, value));
  const node = fc.uniqueArray(property, { selector: ([key]) => key, minLength: fewest, maxLength: 3 });
  return fc.record({ parents, nodes: oneTo(5, node), bracketsAll: inTurn(false, false, true) });
}

const propertiesOf = ({ nodes }: Game, node: number): Property[] => nodes[node % nodes.length] ?? [];

/** The text from a node on. A flaw goes after the properties of its node. */
function written(game: Game, node: number, flaw?: { node: number; text: string }): string {
  const properties = propertiesOf(game, node).map(
    ([key, values]) => key + values.map((value) => `[${value.map(([text]) => text).join('')}]`).join(''),
  );
  const children = childrenOf(game.parents, node).map((child) => written(game, child, flaw));
  const rest = children.length === 1 && !game.bracketsAll ? children : children.map((child) => `(${child})`);
  return `;${properties.join('')}${flaw?.node === node ? flaw.text : ''}${rest.join('')}`;
}

function read(game: Game, node: number): JsonObject {
  const properties = propertiesOf(game, node).map(([key, values]) => [
    key,
    values.map((value) => value.map(([, text]) => text).join('')),
  ]);
  return {
    properties: Object.fromEntries(properties),
    children: childrenOf(game.parents, node).map((child) => read(game, child)),
  };
}

const property = 'parse';
const simple = oneTo(2, fc.constantFrom(...PLAIN));
const tricky = upTo(8, fc.constantFrom(...PLAIN, ...MARKS, ...CHANGED));
const sound = (from: fc.Arbitrary<Game>) =>
  from.map(
    (game): Draft => ({ property, input: { encoded: `(${written(game, 0)})` }, expected: read(game, 0) }),
  );

const flawed = fc
  .tuple(
    games(parentLists(6), simple, 1),
    between(0, 59),
    inTurn('x[a]', 'Xy[a]', 'xY[a]', 'X', '()', 'no brackets'),
  )
  .map(([game, pick, text]): Draft => {
    const flaw = { node: pick % game.parents.length, text };
    const encoded = text === 'no brackets' ? written(game, 0) : `(${written(game, 0, flaw)})`;
    return { property, input: { encoded }, rejects: true };
  });

/** Generated cases of sgf-parsing. */
export const drafts: fc.Arbitrary<Draft> = eachKind(
  sound(games(fc.constant([0]), tricky, 1)),
  sound(games(parentLists(20), simple, 1)),
  sound(games(parentLists(8), tricky, 0)),
  flawed,
);
