import { jsonEqual, type Sample, stringifyJson } from '@conformkit/core';
import { modelIn } from '../domain/schema-files.js';
import { spansOf } from '../judging/spans.js';
import type { Model } from '../reference/model.js';
import { PRIMITIVES } from '../reference/primitives.js';
import { decoded, encoded, hexesIn, isValid, messagesIn } from './messages.js';
import { fits, isEcho, type Slot, slotsOf } from './slots.js';
import { localName, type Node, standardFormOf, treesOf } from './tree.js';

const FEATURE_ATTRIBUTES =
  /^(offset|blockLength|sinceVersion|deprecated|nullValue|minValue|maxValue|valueRef|characterEncoding|headerType|dimensionType)$/;

const kebab = (name: string): string => name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

function* ofPrimitive(name: string): Iterable<string> {
  const primitive = PRIMITIVES.get(name);
  if (!primitive || name === 'uint8') return;
  if (name.startsWith('int')) yield 'signed';
  if (primitive.size > 1) yield 'multi-byte';
  if (primitive.size > 2) yield 'at-least-32-bit';
  if (primitive.size > 4) yield '64-bit';
  if (primitive.isFloat) yield 'floating-point';
  if (name === 'char') yield 'char';
}

function* ofElement(node: Node, parent = ''): Iterable<string> {
  const { attributes, children } = node;
  const tag = localName(node);
  if (tag === 'composite' && children.some((child) => child.attributes.offset)) yield 'member-offset';
  const standard = standardFormOf(node);
  if (standard) {
    const layout = (members: Node[]) =>
      members.map(({ attributes: { name, primitiveType, offset } }) => `${name} ${primitiveType} ${offset}`);
    if (!jsonEqual(layout(children), layout(standard.members))) yield `custom-${standard.role}`;
    if (children.some((child) => child.attributes.characterEncoding)) yield 'character-encoding';
    return;
  }
  if (/^(enum|set|composite|ref|group|include)$/.test(tag)) yield tag;
  if (tag === 'data') yield 'var-data';
  if (tag === 'type' && parent === 'types') yield 'simple-type';
  if (parent === 'group' && /^(group|data)$/.test(tag)) yield `${tag}-in-group`;
  if (parent === 'composite' && /^(enum|set|composite)$/.test(tag)) yield `${tag}-in-composite`;
  if (attributes.name === 'mantissa') yield 'decimal';
  if (attributes.byteOrder === 'bigEndian') yield 'big-endian';
  if (attributes.presence === 'optional' || attributes.presence === 'constant') {
    yield attributes.presence;
    if (tag === 'field') yield `${attributes.presence}-field`;
  }
  if (attributes.length !== undefined && attributes.length !== '1') yield 'array';
  if (attributes.encodingType && !PRIMITIVES.has(attributes.encodingType)) yield 'named-encoding-type';
  if (tag === 'choice' && Number(node.text) >= 32) yield 'choice-above-bit-31';
  for (const name of Object.keys(attributes)) if (FEATURE_ATTRIBUTES.test(name)) yield kebab(name);
  yield* ofPrimitive(attributes.primitiveType ?? attributes.encodingType ?? attributes.type ?? '');
  for (const [kind, trait] of [
    ['group', 'several-groups'],
    ['data', 'several-var-data'],
  ] as const)
    if (children.filter((child) => localName(child) === kind).length > 1) yield trait;
  for (const child of children) yield* ofElement(child, tag);
}

function* ofValue({ part, value }: Slot): Iterable<string> {
  if (isEcho(value)) return yield 'echo';
  if (value === null) return yield 'null';
  if ('dimension' in part) {
    if (Array.isArray(value) && value.length > 0) yield 'entries';
    if (Array.isArray(value) && value.length > 1) yield 'several-entries';
    return;
  }
  if ('prefix' in part || part.type.kind === 'text') {
    if (typeof value !== 'string') yield 'raw-bytes';
    else if (/[^\0-~]/.test(value)) yield 'non-ascii';
    else if (/^ | $/.test(value)) yield 'outer-space';
    if ('prefix' in part && stringifyJson(value).length > 129) yield 'long-var-data';
  }
  if (!('type' in part)) return;
  const { type } = part;
  if (!fits(type, value)) yield 'value-does-not-fit';
  if (type.kind === 'enum' && !(typeof value === 'string' && type.codes.has(value)))
    yield 'unlisted-enum-value';
  if (type.kind !== 'scalar' && !(type.kind === 'composite' && type.decimal)) return;
  const number = Number(stringifyJson(value).replaceAll('"', ''));
  if (number < 0) yield 'negative';
  if (Math.abs(number) >= 2 ** 53) yield 'wide-number';
}

function* ofBytes(model: Model, hex: string): Iterable<string> {
  const values = decoded(model, hex);
  if (!values) return yield hex.length < 2 * model.header.size ? 'truncated-header' : 'undecodable-bytes';
  const { version = model.version } = values;
  if (version < model.version) yield 'older-version';
  if (version > model.version) yield 'newer-version';
  const again = encoded(model, values);
  if (again !== undefined && again.length < hex.length) yield 'extra-bytes';
  if (spansOf(model, Buffer.from(hex, 'hex')).some(({ role }) => role === 'padding')) yield 'padding';
}

/** The features of a sample's schema, bytes and values. A little-endian message of one `uint8` has none. */
export function traits(sample: Sample): string[] {
  const found = [...treesOf(sample).values()].flatMap((root) => [...ofElement(root)]);
  const model = modelIn(sample);
  if (!model) return [...new Set([...found, 'invalid-schema'])];
  return [
    ...new Set([
      ...found,
      ...(isValid(sample) ? [] : ['invalid-message']),
      ...hexesIn(sample).flatMap((hex) => [...ofBytes(model, hex)]),
      ...messagesIn(sample, model).flatMap((values) =>
        slotsOf(model, values).flatMap((slot) => [...ofValue(slot)]),
      ),
    ]),
  ];
}
