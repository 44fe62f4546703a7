import type { Counters, Data, Group, Model } from '../../reference/model.js';
import { shapeOf } from './types.js';

/** The bytes of a header, of dimensions or of a length. A member that the standard does not know may have any name. */
export function layoutOf({ size, members, counts }: Counters<never>): string {
  const onWire = members.filter(({ type }) => type.size > 0);
  const parts = onWire.map(
    ({ name, offset, type }) =>
      `${Object.hasOwn(counts, name) ? name : 'other'} ${shapeOf(type)} at ${offset}`,
  );
  for (const { name, type } of members) {
    if (type.kind === 'constant' && ['numInGroup', 'length'].includes(name))
      parts.push(`${name} always ${type.value}`);
  }
  return `${size} ${size === 1 ? 'byte' : 'bytes'} (${parts.join(', ')})`;
}

/** Why a reader of the old schema cannot skip new var-data in a block with these counters, if it cannot. */
export function dataObstacle(data: Data, { counts }: Counters<never>, old: Model): string | undefined {
  if (!counts.numVarDataFields) return 'no numVarDataFields tells it that the var-data is there';
  if (old.laterPrefix && layoutOf(old.laterPrefix) === layoutOf(data.prefix)) return undefined;
  return `the old schema does not tell it how the length of ${data.name} is written`;
}

/** The same for a new group. */
export function groupObstacle(group: Group, around: Counters<never>, old: Model): string | undefined {
  if (!around.counts.numGroups) return 'no numGroups tells it that the group is there';
  const assumed = old.laterDimension ?? around;
  if (layoutOf(assumed) !== layoutOf(group.dimension))
    return `the old schema does not tell it how the dimensions of ${group.name} are written`;
  return [
    ...group.groups.map((nested) => groupObstacle(nested, group.dimension, old)),
    ...group.data.map((data) => dataObstacle(data, group.dimension, old)),
  ].find(Boolean);
}
