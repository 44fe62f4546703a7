import { posix } from 'node:path';
import { isJsonObject, type Json, minimise, type Reduction, type Sample } from '@conformkit/core';
import { PRIMITIVES } from '../reference/primitives.js';
import { inputOf, withInput } from './messages.js';
import { attempt, eachSlot } from './reducer.js';
import { isDescriptive } from './schema-edits.js';
import { localName, nodesOf, treesOf, withTrees } from './tree.js';

/** Names that have a meaning in the standard or in the operations. */
const RESERVED =
  /^(messageHeader|groupSizeEncoding|blockLength|templateId|schemaId|version|numInGroup|numGroups|numVarDataFields|length|varData|data|mantissa|exponent|year|month|day|week|hex)$/;
const NAMING = ['name', 'type', 'encodingType', 'dimensionType', 'headerType', 'valueRef'];

function renamed(sample: Sample, names: ReadonlyMap<string, string>): Sample {
  const rename = (name: string): string => names.get(name) ?? name;
  function inValue(value: Json): Json {
    if (typeof value === 'string') return rename(value);
    if (Array.isArray(value)) return value.map(inValue);
    if (!isJsonObject(value)) return value;
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [rename(key), inValue(item)]));
  }
  const inMessage = (value: Json): Record<string, Json> => {
    const { message, fields } = Object(value);
    return { message: inValue(message), fields: inValue(fields) };
  };
  const trees = treesOf(sample);
  for (const { attributes } of nodesOf(trees)) {
    for (const [key, value] of Object.entries(attributes))
      if (NAMING.includes(key)) attributes[key] = names.get(value) ?? value.split('.').map(rename).join('.');
  }
  const next = withTrees(sample, trees);
  const { replies } = inputOf(sample);
  if (Array.isArray(replies)) return withInput(next, { replies: replies.map(inMessage) });
  return sample.op === 'encode' ? withInput(next, inMessage(sample.input)) : next;
}

async function renameElements(reduction: Reduction): Promise<void> {
  const base = reduction.sample;
  const nodes = nodesOf(treesOf(base));
  const taken = new Set(nodes.map(({ attributes }) => attributes.name));
  const names = new Map<string, string>();
  for (const node of nodes) {
    const { name } = node.attributes;
    if (name === undefined || names.has(name) || RESERVED.test(name) || PRIMITIVES.has(name)) continue;
    let number = 1;
    while (taken.has(localName(node) + number)) number++;
    taken.add(localName(node) + number);
    names.set(name, localName(node) + number);
  }
  const keepOnly = (kept: string[]): Promise<boolean> =>
    attempt(reduction, renamed(base, new Map([...names].filter(([name]) => !kept.includes(name)))));
  if (!(await keepOnly([]))) await minimise([...names.keys()], keepOnly);
}

async function renameFiles(reduction: Reduction): Promise<void> {
  const base = reduction.sample;
  const { schema, plan } = inputOf(base);
  // A plan names its schemas.
  if (plan !== undefined) return;
  const names = new Map(
    Object.keys(base.files ?? {}).map((name, index) => [
      name,
      name === schema ? 'schema.xml' : `include${index}.xml`,
    ]),
  );
  const trees = treesOf(base);
  for (const [file, root] of trees) {
    for (const { attributes } of nodesOf(new Map([[file, root]]))) {
      const target = attributes.href && names.get(posix.join(posix.dirname(file), unescape(attributes.href)));
      if (target) attributes.href = target;
    }
  }
  const files = Object.entries(withTrees(base, trees).files ?? {}).map(([name, text]) => [
    names.get(name),
    text,
  ]);
  await attempt(
    reduction,
    withInput({ ...base, files: Object.fromEntries(files) }, { schema: 'schema.xml' }),
  );
}

const masked = (text: string): string => text.replace(/[a-z0-9]/gi, 'A');

/** Replaces names and text, wherever the disagreement stays. */
export async function anonymise(reduction: Reduction): Promise<void> {
  const trees = treesOf(reduction.sample);
  for (const node of nodesOf(trees)) {
    const { attributes } = node;
    for (const [key, value] of Object.entries(attributes))
      if (isDescriptive(key) && key !== 'deprecated') attributes[key] = masked(value);
    if (attributes.presence === 'constant' && attributes.primitiveType === 'char')
      node.text = masked(node.text);
  }
  await attempt(reduction, withTrees(reduction.sample, trees));
  await eachSlot(reduction, async ({ part, value }, tryValue) => {
    const isText = 'prefix' in part || ('type' in part && part.type.kind === 'text');
    if (!isText || typeof value !== 'string') return;
    if (!(await tryValue(masked(value).replace(/[^\0-~]/gu, 'é')))) await tryValue(masked(value));
  });
  await renameElements(reduction);
  await renameFiles(reduction);
}
