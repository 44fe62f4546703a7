import type { JsonObject } from '@conformkit/core';
import fc from 'fast-check';
import type { Draft } from '../draft.js';
import { inTurn } from '../in-turn.js';
import { between } from '../numbers.js';
import { orders, reordered } from '../reorder.js';
import { childrenOf, parentLists } from '../trees.js';

// Repeated labels, and the path from a node to itself, are left open.
const labelOf = (node: number): string => `n${node}`;

function treeOf(parents: number[], node: number, order: number[]): JsonObject {
  const children = reordered(childrenOf(parents, node), order).map((child) => treeOf(parents, child, order));
  return children.length === 0 ? { label: labelOf(node) } : { label: labelOf(node), children };
}

const upFrom = (parents: number[], node: number): number[] =>
  node === 0 ? [0] : [node, ...upFrom(parents, parents[node] ?? 0)];

/** The parents once the links between the node and the root point the other way. */
function turned(parents: number[], node: number): number[] {
  const line = upFrom(parents, node);
  return parents.map((parent, other) =>
    line.includes(other) ? (line[line.indexOf(other) - 1] ?? other) : parent,
  );
}

/** Generated cases of pov. */
export const drafts: fc.Arbitrary<Draft> = fc
  .tuple(
    parentLists(30),
    orders,
    between(0, 999),
    between(0, 999),
    inTurn('turn', 'turn', 'turn', 'path', 'path', 'path', 'path', 'no root', 'no start', 'no end'),
  )
  .map(([parents, order, first, second, kind]): Draft => {
    const { length } = parents;
    const tree = treeOf(parents, 0, order);
    const start = first % length;
    const from = labelOf(start);
    const absent = labelOf(length);
    if (kind === 'no root') return { property: 'fromPov', input: { tree, from: absent }, expected: null };
    if (kind === 'no start')
      return { property: 'pathTo', input: { from: absent, to: from, tree }, expected: null };
    if (kind === 'no end') return { property: 'pathTo', input: { from, to: absent, tree }, expected: null };
    if (kind === 'turn' || length === 1)
      return {
        property: 'fromPov',
        input: { tree, from },
        expected: treeOf(turned(parents, start), start, order),
      };
    const end = (start + 1 + (second % (length - 1))) % length;
    const [rising, falling] = [upFrom(parents, start), upFrom(parents, end).reverse()];
    const shared = rising.filter((node) => falling.includes(node)).length;
    const path = [...rising.slice(0, -shared), ...falling.slice(shared - 1)];
    return { property: 'pathTo', input: { from, to: labelOf(end), tree }, expected: path.map(labelOf) };
  });
