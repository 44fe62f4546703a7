import { isJsonObject, jsonEqual, minimise, type Reduction, type Sample } from '@conformkit/core';
import { modelIn } from '../domain/schema-files.js';
import { hexesIn, inputOf, isCanonical, listOf, mapMessages, messagesIn, withInput } from './messages.js';
import { attempt, attemptSchema, eachSlot } from './reducer.js';
import { editsOf, inlineIncludes, isDescriptive } from './schema-edits.js';
import { plainValue } from './slots.js';
import {
  localName,
  type Node,
  nodesOf,
  remove,
  standardFormOf,
  type Trees,
  treesOf,
  unusedTypes,
  withTrees,
} from './tree.js';

const MAX_ROUNDS = 6;
/** Longer text most often matters for its length, and would take a call for each character. */
const MAX_TEXT = 100;

function edited(reduction: Reduction, edit: (trees: Trees) => void): Promise<boolean> {
  const trees = treesOf(reduction.sample);
  edit(trees);
  return attemptSchema(reduction, reduction.sample, trees);
}

/** Removes as many as it can of the elements that `select` gives. */
async function cut(reduction: Reduction, select: (trees: Trees) => Node[]): Promise<void> {
  const base = reduction.sample;
  const keepOnly = (kept: number[]): Promise<boolean> => {
    const trees = treesOf(base);
    remove(trees, new Set(select(trees).filter((_, index) => !kept.includes(index))));
    return attemptSchema(reduction, base, trees);
  };
  const all = [...select(treesOf(base)).keys()];
  if (all.length > 0 && !(await keepOnly([]))) await minimise(all, keepOnly);
}

const tagged = (tags: RegExp) => (trees: Trees) =>
  nodesOf(trees).filter((node) => tags.test(localName(node)));

async function cutMessages(reduction: Reduction): Promise<void> {
  for (const key of ['replies', 'injected']) {
    const base = reduction.sample;
    await minimise(listOf(inputOf(base)[key]), (part) =>
      attempt(reduction, withInput(base, { [key]: part })),
    );
  }
  const model = modelIn(reduction.sample);
  const used = model ? messagesIn(reduction.sample, model).map(({ message }) => message) : [];
  const others = (trees: Trees): Node[] =>
    tagged(/^message$/)(trees).filter(({ attributes }) => !used.includes(attributes.name ?? ''));
  await cut(reduction, others);
  await cut(reduction, unusedTypes);
}

async function cutFiles(reduction: Reduction): Promise<void> {
  await edited(reduction, inlineIncludes);
  for (const name of Object.keys(reduction.sample.files ?? {})) {
    const { [name]: text = '', ...files } = reduction.sample.files ?? {};
    const base = reduction.sample;
    const { schema, plan } = inputOf(base);
    if (name === plan || (name !== schema && (await attempt(reduction, { ...base, files })))) continue;
    if (treesOf(base).has(name)) continue;
    await minimise(text.split('\n'), (lines) =>
      attempt(reduction, { ...base, files: { ...files, [name]: lines.join('\n') } }),
    );
  }
}

async function simplifyElements(reduction: Reduction): Promise<void> {
  for (let position = 0, choice = 0; ; ) {
    const trees = treesOf(reduction.sample);
    const node = nodesOf(trees)[position];
    if (!node) return;
    const edit = [...editsOf(node, trees)][choice];
    if (!edit) {
      [position, choice] = [position + 1, 0];
      continue;
    }
    const before = reduction.sample;
    edit();
    await attemptSchema(reduction, before, trees);
    if (jsonEqual(before.files, reduction.sample.files)) choice++;
  }
}

async function simplifyValues(reduction: Reduction): Promise<void> {
  await eachSlot(reduction, async ({ part, value }, tryValue) => {
    if ('dimension' in part) return minimise(listOf(value), tryValue);
    for (const plain of 'prefix' in part ? ['', 'A'] : [plainValue(part.type)])
      if (jsonEqual(value, plain) || (await tryValue(plain))) return true;
    const kind = 'prefix' in part ? 'text' : part.type.kind;
    if (kind === 'set') return minimise(listOf(value), tryValue);
    if (kind !== 'text' || typeof value !== 'string' || value.length > MAX_TEXT) return false;
    return minimise([...value], (characters) => tryValue(characters.join('')));
  });
}

/** Writes the messages again in the schema's own version, or else shortens bytes that the reference would not write. */
async function simplifyBytes(reduction: Reduction): Promise<void> {
  const model = modelIn(reduction.sample);
  if (model) {
    const rewritten = (change: object): Sample =>
      mapMessages(reduction.sample, { from: model, to: model }, (values) => ({ ...values, ...change }));
    if (!(await attempt(reduction, rewritten({ version: model.version }))))
      await attempt(reduction, rewritten({}));
  }
  const base = reduction.sample;
  if (base.op !== 'decode' || (model && isCanonical(base, model))) return;
  const [hex = ''] = hexesIn(base);
  // A whole header stays, since a short one is a mistake of its own.
  for (let [low, high] = [model?.header.size ?? 0, hex.length >>> 1]; low < high; ) {
    const middle = (low + high) >>> 1;
    if (await attempt(reduction, withInput(base, { hex: hex.slice(0, 2 * middle) }))) high = middle;
    else low = middle + 1;
  }
}

/** Replaces a message whose only part is a group by the first entry of that group. */
async function hoistGroup(reduction: Reduction): Promise<void> {
  const base = reduction.sample;
  const trees = treesOf(base);
  const [message] = tagged(/^message$/)(trees);
  const [group, ...others] = message?.children ?? [];
  if (!message || !group || others.length > 0 || localName(group) !== 'group') return;
  message.children = group.children;
  const { blockLength = message.attributes.blockLength } = group.attributes;
  if (blockLength !== undefined) message.attributes.blockLength = blockLength;
  const next = withTrees(base, trees);
  const [from, to] = [modelIn(base), modelIn(next)];
  if (!from || !to) return;
  const hoisted = mapMessages(next, { from, to }, (values) => {
    const [entry] = listOf(values.fields[group.attributes.name ?? '']);
    return { ...values, fields: isJsonObject(entry) ? entry : {} };
  });
  await attempt(reduction, hoisted);
}

function dropAttributes(reduction: Reduction, isUnwanted: (name: string) => boolean): Promise<boolean> {
  return edited(reduction, (trees) => {
    for (const { attributes } of nodesOf(trees))
      for (const name of Object.keys(attributes).filter(isUnwanted)) delete attributes[name];
  });
}

function members(trees: Trees): Node[] {
  return tagged(/^(composite|enum|set)$/)(trees).flatMap((node) => {
    const needed = standardFormOf(node)?.members.map(({ attributes }) => attributes.name) ?? [];
    return node.children.filter(({ attributes }) => !needed.includes(attributes.name));
  });
}

/** Cuts the schema and the messages, coarse cuts first, until nothing more can go. */
export async function reduce(reduction: Reduction): Promise<void> {
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const before = reduction.sample;
    await cutMessages(reduction);
    await cutFiles(reduction);
    await simplifyBytes(reduction);
    await dropAttributes(reduction, isDescriptive);
    for (const attribute of ['offset', 'blockLength', 'sinceVersion'])
      await dropAttributes(reduction, (name) => name === attribute);
    await cut(reduction, tagged(/^(field|group|data|include)$/));
    await cut(reduction, unusedTypes);
    await simplifyValues(reduction);
    await hoistGroup(reduction);
    await cut(reduction, members);
    await cut(reduction, (trees) =>
      tagged(/^(types|messages)$/)(trees).filter(({ children }) => children.length === 0),
    );
    await simplifyElements(reduction);
    if (jsonEqual(before.files, reduction.sample.files) && jsonEqual(before.input, reduction.sample.input))
      return;
  }
}
