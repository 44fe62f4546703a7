import { jsonEqual, type Reduction, type Sample } from '@conformkit/core';
import { modelIn } from '../domain/schema-files.js';
import { type Block, type Group, type Message, partsOf } from '../reference/model.js';
import { isCanonical, isValid, mapMessages, messagesIn } from './messages.js';
import { blockOf, fitted, type Slot, slotsOf } from './slots.js';
import { localName, type Node, nodesOf, type Trees, withTrees } from './tree.js';

/** Tries a sample, unless it is no change or spoils what was valid, which would show some other disagreement. */
export async function attempt(reduction: Reduction, next: Sample): Promise<boolean> {
  const { sample } = reduction;
  if (jsonEqual(sample.input, next.input) && jsonEqual(sample.files, next.files)) return false;
  if (modelIn(sample) && !(isValid(sample) ? isValid(next) : modelIn(next))) return false;
  return reduction.attempt(next);
}

const isTight = ({ blockLength, fields, groups }: Block): boolean =>
  blockLength === Math.max(0, ...fields.map(({ offset, type }) => offset + type.size)) &&
  groups.every(isTight);

/** Sets each `blockLength` to the size of its fields, so that a smaller field does not bring in padding. */
function tighten(base: Sample, trees: Trees): void {
  const stated = new Map(
    nodesOf(trees).flatMap((node) => (node.attributes.blockLength ? [[node, node.attributes] as const] : [])),
  );
  if (stated.size === 0) return;
  for (const node of stated.keys()) node.attributes = { ...node.attributes, blockLength: '' };
  const model = modelIn(withTrees(base, trees));
  for (const [node, attributes] of stated) node.attributes = attributes;
  function assign(nodes: readonly Node[], blocks: readonly (Group | Message)[]): void {
    for (const node of nodes) {
      const block = blocks.find(({ name }) => name === node.attributes.name);
      if (!block) continue;
      if (stated.has(node)) node.attributes.blockLength = String(block.blockLength);
      assign(node.children, block.groups);
    }
  }
  assign(
    nodesOf(trees).filter((node) => localName(node) === 'message'),
    model?.messages ?? [],
  );
}

/** Tries `base` with another schema, and with its messages carried over to that schema. */
export async function attemptSchema(reduction: Reduction, base: Sample, trees: Trees): Promise<boolean> {
  const from = modelIn(base);
  const repair = isValid(base);
  if (from?.messages.every(isTight)) tighten(base, trees);
  const next = withTrees(base, trees);
  const to = modelIn(next);
  if (!from || !to) return attempt(reduction, next);
  const carried = mapMessages(next, { from, to }, (values) => {
    const block = blockOf(to, values);
    const version = Math.min(values.version ?? Infinity, to.version);
    return block ? { ...values, fields: fitted(partsOf(block), values.fields, repair, version) } : values;
  });
  if (await attempt(reduction, carried)) return true;
  // What is odd about these messages may not survive being written again.
  return !(repair && isCanonical(base, from)) && attempt(reduction, next);
}

/** Calls `visit` for each value of each message, with a way to try another value there. */
export async function eachSlot(
  reduction: Reduction,
  visit: (slot: Slot, tryValue: (value: Slot['value']) => Promise<boolean>) => Promise<unknown>,
): Promise<void> {
  const model = modelIn(reduction.sample);
  if (!model) return;
  for (const place of messagesIn(reduction.sample, model).keys()) {
    for (let position = 0; ; position++) {
      const base = reduction.sample;
      const values = messagesIn(base, model)[place];
      const slot = values && slotsOf(model, values)[position];
      if (!slot) break;
      await visit(slot, (value) =>
        attempt(
          reduction,
          mapMessages(base, { from: model, to: model }, (old, index) =>
            index === place ? { ...old, fields: slot.put(value) } : old,
          ),
        ),
      );
    }
  }
}
