import type { JsonObject } from '@conformkit/core';
import fc from 'fast-check';
import type { Draft } from '../draft.js';
import { eachKind, inTurn } from '../in-turn.js';
import { places } from '../lists.js';
import { orders, reordered } from '../reorder.js';
import { childrenOf, parentLists } from '../trees.js';

// Negative ids are left open.
const property = 'buildTree';
const recordsOf = (parents: number[]) => parents.map((parentId, recordId) => ({ recordId, parentId }));
const below = (parents: number[], node: number): JsonObject[] =>
  childrenOf(parents, node).map((recordId) => ({ recordId, children: below(parents, recordId) }));

const sound = fc.tuple(parentLists(40), orders).map(
  ([parents, order]): Draft => ({
    property,
    input: { records: reordered(recordsOf(parents), order) },
    expected: { node: { id: 0, children: below(parents, 0) } },
  }),
);

const flawed = fc
  .tuple(
    parentLists(12),
    orders,
    places,
    inTurn('own parent', 'later parent', 'absent parent', 'gap', 'repeat', 'repeat for a gap'),
  )
  .map(([parents, order, place, flaw]): Draft => {
    const { length } = parents;
    const at = (place + length) % length;
    const added = (recordId: number, parentId = 0) => [...recordsOf(parents), { recordId, parentId }];
    const records = {
      'own parent': recordsOf([...parents, 0].with(at + 1, at + 1)),
      'later parent': recordsOf([...parents.with(at, length), 0]),
      'absent parent': recordsOf(parents.with(at, length)),
      gap: added(length + 1),
      repeat: added(at, parents[at]),
      // The highest id fits the number of records.
      'repeat for a gap': [...added(at, parents[at]), { recordId: length + 1, parentId: 0 }],
    }[flaw];
    return { property, input: { records: reordered(records, order) }, rejects: true };
  });

/** Generated cases of tree-building. */
export const drafts: fc.Arbitrary<Draft> = eachKind(sound, flawed);
