import type { Json } from '@conformkit/core';
import fc from 'fast-check';
import type { Draft } from '../draft.js';
import { eachKind, inTurn } from '../in-turn.js';
import { oneTo } from '../lists.js';
import { between } from '../numbers.js';

// The data gives numbers as text, and lets a track compare either. All have as many digits, so both orders agree.
const numbers = eachKind(
  oneTo(6, between(0, 3)),
  oneTo(20, between(0, 9)),
  oneTo(40, between(10, 99, 10)),
  oneTo(40, between(100, 999, 100)).map((all) => all.toSorted()),
  oneTo(40, between(10, 30, 10)).map((all) => all.toSorted().reverse()),
);

/** The first item is the root, and splits the others between its two sides. */
function split([data, ...rest]: string[]): Json {
  if (data === undefined) return null;
  return {
    data,
    left: split(rest.filter((item) => item <= data)),
    right: split(rest.filter((item) => item > data)),
  };
}

/** Generated cases of binary-search-tree. */
export const drafts: fc.Arbitrary<Draft> = fc
  .tuple(numbers, inTurn('data', 'sortedData'))
  .map(([all, property]): Draft => {
    const treeData = all.map(String);
    return {
      property,
      input: { treeData },
      expected: property === 'data' ? split(treeData) : treeData.toSorted(),
    };
  });
