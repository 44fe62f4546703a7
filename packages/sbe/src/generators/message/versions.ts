import type { Json, JsonObject } from '@conformkit/core';
import { type Block, type Group, partsOf } from '../../reference/model.js';
import { traitIf } from '../traits.js';

const countOf = ({ groups, data }: Block): number => groups.length + data.length;

/**
 * Whether a decoder of the older block finds all its parts in the newer one. It cannot skip a group or var-data that
 * it does not know, so those must come last in the message. `mayGrow` says that this block does.
 */
export function canFollow(older: Block, newer: Block, mayGrow: boolean): boolean {
  if (countOf(newer) > countOf(older) && !mayGrow) return false;
  if (newer.groups.length > older.groups.length && older.data.length > 0) return false;
  return older.groups.every((group, index) => canFollow(group, newer.groups[index] as Group, false));
}

/** What a later version of a block has added. */
export function additionsOf(older: Block, newer: Block, prefix = ''): string[] {
  return [
    ...traitIf(newer.fields.length > older.fields.length, `added-${prefix}field`),
    ...traitIf(newer.groups.length > older.groups.length, `added-${prefix}group`),
    ...traitIf(newer.data.length > older.data.length, `added-${prefix}data`),
    ...older.groups.flatMap((group, index) => additionsOf(group, newer.groups[index] as Group, 'entry-')),
  ];
}

/** The values that a decoder of this version of a block finds among those of another version. */
export function seenBy(block: Block, written: JsonObject): JsonObject {
  const seen: JsonObject = {};
  for (const part of partsOf(block)) {
    if ('type' in part && part.type.size === 0) continue;
    const value = written[part.name] ?? null;
    if (!('dimension' in part) || !Array.isArray(value)) seen[part.name] = value;
    else {
      // A long group repeats a few entries.
      const distinct = new Map(
        [...new Set(value)].map((entry) => [entry, seenBy(part, entry as JsonObject)]),
      );
      seen[part.name] = value.map((entry) => distinct.get(entry) as Json);
    }
  }
  return seen;
}
