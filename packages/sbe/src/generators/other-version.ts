import {
  type Block,
  type Counters,
  type Field,
  type Message,
  type Model,
  partsOf,
} from '../reference/model.js';
import { PRIMITIVES, type Primitive } from '../reference/primitives.js';
import { repeated, scalarOf } from '../reference/schema/simple-types.js';
import type { Choices } from './choices/choices.js';
import { rangeOf } from './message/numbers.js';

const BYTE = scalarOf(PRIMITIVES.get('uint8') as Primitive);
const GROWTHS = [1, 0, 3, 8, 40];

function sinceVersionsIn(block: Block): number[] {
  return [
    ...partsOf(block).map(({ sinceVersion }) => sinceVersion),
    ...block.groups.flatMap(sinceVersionsIn),
  ];
}

/** A block without what was added after a version. It ends where the first of those fields starts. */
function cutBack<T extends Block>(block: T, version: number): T {
  const isThere = ({ sinceVersion }: { sinceVersion: number }): boolean => sinceVersion <= version;
  const onWire = block.fields.filter(({ type }) => type.size > 0);
  return {
    ...block,
    blockLength: onWire[onWire.findLastIndex(isThere) + 1]?.offset ?? block.blockLength,
    fields: block.fields.filter(isThere),
    groups: block.groups.filter(isThere).map((group) => cutBack(group, version)),
    data: block.data.filter(isThere),
  };
}

/** A block as a later version might have it, with a field appended to it and to the entries of its groups. */
function grown<T extends Block>(block: T, { counts }: Counters<'blockLength'>, choices: Choices): T {
  const room = Number(rangeOf(counts.blockLength.type).max) - block.blockLength;
  const size = Math.max(0, Math.min(choices.oneOf('growth', GROWTHS), room));
  const added: Field = {
    name: '(added)',
    id: 0,
    sinceVersion: 0,
    offset: block.blockLength,
    type: repeated(BYTE, size),
  };
  return {
    ...block,
    blockLength: block.blockLength + size,
    fields: [...block.fields, added],
    groups: block.groups.map((group) => grown(group, group.dimension, choices.part(group.name))),
  };
}

/** A message as another version of its schema has it: one that its sinceVersions tell of, or the next. */
export function otherVersion(
  model: Model,
  message: Message,
  choices: Choices,
): { version: number; message: Message } {
  const steps = [message.sinceVersion, ...sinceVersionsIn(message).flatMap((since) => [since - 1, since])];
  const earlier = [...new Set(steps)].filter(
    (version) => version >= message.sinceVersion && version < model.version,
  );
  const canRise = model.version < rangeOf(model.header.counts.version.type).max;
  if (canRise && (earlier.length === 0 || choices.chance('newer message', 0.4)))
    return { version: model.version + 1, message: grown(message, model.header, choices) };
  const version =
    choices.oneOf(
      'version',
      earlier.sort((a, b) => b - a),
    ) ?? model.version;
  return { version, message: cutBack(message, version) };
}
