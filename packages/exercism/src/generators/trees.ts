import fc, { type Arbitrary } from 'fast-check';
import { eachKind } from './in-turn.js';
import { oneTo, upTo } from './lists.js';
import { between } from './numbers.js';

const grown = (picks: number[]): number[] => [0, ...picks.map((pick, last) => last - (pick % (last + 1)))];

/**
 * Trees as the parent of each node. Node 0 is the root and its own parent; every other node comes after its parent. In
 * turn they are tiny, small, up to `most` nodes, deep and wide.
 */
export function parentLists(most: number): Arbitrary<number[]> {
  return eachKind(
    upTo(2, between(0, 1)).map(grown),
    oneTo(8, between(0, 99)).map(grown),
    oneTo(most - 1, between(0, 99)).map(grown),
    oneTo(most - 1, fc.constantFrom(0, 0, 0, 1)).map(grown),
    oneTo(most - 1, fc.constantFrom(0, 0, 0, 1)).map((picks) => [
      0,
      ...picks.map((pick, last) => Math.min(pick, last)),
    ]),
  );
}

/** The children of a node, in ascending order. */
export function childrenOf(parents: readonly number[], node: number): number[] {
  return [...parents.keys()].filter((other) => other !== node && parents[other] === node);
}

/** The paths from the root to the nodes of a binary tree, as `l` and `r`. The root's is empty, and parents come first. */
export function binaryPaths(most: number): Arbitrary<string[]> {
  const sides = (...choices: string[]) =>
    oneTo(6, fc.constantFrom(...choices)).map((turns) => turns.join(''));
  const routes = eachKind(
    upTo(2, sides('l', 'r')),
    oneTo(most - 1, sides('l', 'r')),
    oneTo(most - 1, sides('l', 'r')),
    eachKind(oneTo(most - 1, sides('l')), oneTo(most - 1, sides('r')), oneTo(most - 1, fc.constant('lr'))),
  );
  return routes.map((all) => {
    const paths = new Set(['']);
    for (const route of all) {
      let path = '';
      while (paths.has(path)) path += route[path.length % route.length];
      paths.add(path);
    }
    return [...paths];
  });
}
