import type { JsonObject } from '@conformkit/core';
import fc from 'fast-check';
import { LOWER } from '../characters.js';
import type { Draft } from '../draft.js';
import { eachKind, inTurn } from '../in-turn.js';
import { places, spliced } from '../lists.js';
import { orders, reordered } from '../reorder.js';
import { binaryPaths } from '../trees.js';

// Traversals of the same items that fit no tree are left open.
const property = 'treeFromTraversals';

const trees = fc.tuple(binaryPaths(25), orders).map(([paths, order]) => {
  const letters = reordered([...LOWER.slice(0, paths.length)], order);
  const itemAt = (path: string) => letters[paths.indexOf(path)] ?? '';
  const treeAt = (path: string): JsonObject =>
    paths.includes(path) ? { v: itemAt(path), l: treeAt(`${path}l`), r: treeAt(`${path}r`) } : {};
  // An `m` sorts between `l` and `r`, and so puts a node between its two sides.
  const inorder = paths
    .map((path) => `${path}m`)
    .sort()
    .map((key) => itemAt(key.slice(0, -1)));
  return { preorder: paths.toSorted().map(itemAt), inorder, expected: treeAt('') };
});

const sound = trees.map(({ expected, ...input }): Draft => ({ property, input, expected }));
const flawed = fc
  .tuple(
    trees,
    inTurn('longer', 'shorter', 'empty', 'other item', 'repeat in both', 'repeat in one'),
    places,
    inTurn(false, true),
  )
  .map(([{ preorder, inorder }, flaw, place, inPreorder]): Draft => {
    const [edited, kept] = inPreorder ? [preorder, inorder] : [inorder, preorder];
    const again = edited.at(place % edited.length) ?? '';
    const [first = [], second = []] = {
      longer: [spliced(edited, place, 0, 'z'), kept],
      shorter: [spliced(edited, place, 1), kept],
      empty: [[], kept],
      'other item': [spliced(edited, place, 1, 'z'), kept],
      'repeat in both': [
        [...edited, again],
        [...kept, again],
      ],
      'repeat in one': [
        [...edited, again],
        [...kept, 'z'],
      ],
    }[flaw];
    const input = inPreorder ? { preorder: first, inorder: second } : { preorder: second, inorder: first };
    return { property, input, rejects: true };
  });

/** Generated cases of satellite. */
export const drafts: fc.Arbitrary<Draft> = eachKind(sound, flawed);
