import type { Sample } from '@conformkit/core';
import { modelIn } from '../domain/schema-files.js';
import { type Block, type Member, partsOf } from '../reference/model.js';
import { messagesIn } from './messages.js';
import { blockOf, type Slot, slotsOf } from './slots.js';

/** An offset that only says where a member would be anyway moves nothing. */
function* ofLayout({ members }: { members: readonly Member[] }): Iterable<string> {
  let end = 0;
  for (const { offset, type } of members.filter((member) => member.type.size > 0)) {
    if (offset !== end) yield 'moved-member';
    end = offset + type.size;
  }
}

function* ofSlot({ part, value }: Slot): Iterable<string> {
  if ('dimension' in part) yield* ofLayout(part.dimension);
  if ('prefix' in part) yield* ofLayout(part.prefix);
  if ('dimension' in part && Array.isArray(value) && value.length === 0) yield 'empty-group';
  if (!('type' in part)) return;
  if (part.type.kind === 'composite') yield* ofLayout(part.type);
  const name = part.type.kind === 'scalar' ? part.type.primitive.name : part.type.kind;
  yield `${name}-value`;
  if (value === null) yield `null-${name}`;
}

/** What a message of this version is too old to have. */
function* lackedBy(block: Block, version: number): Iterable<string> {
  for (const part of partsOf(block)) {
    if (part.sinceVersion > version) yield 'type' in part ? 'later-field' : 'later-group-or-data';
    if ('dimension' in part) yield* lackedBy(part, version);
  }
}

/** What the sample's messages hold. Its traits also cover the parts of a large schema that it does not use. */
export function details(sample: Sample): string[] {
  const model = modelIn(sample);
  if (!model) return [];
  return messagesIn(sample, model).flatMap((values) => {
    const block = blockOf(model, values);
    const lacked = block ? lackedBy(block, values.version ?? model.version) : [];
    return [
      ...lacked,
      ...ofLayout(model.header),
      ...slotsOf(model, values).flatMap((slot) => [...ofSlot(slot)]),
    ];
  });
}
