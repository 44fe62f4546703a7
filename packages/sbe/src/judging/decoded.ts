import {
  type Case,
  type Difference,
  didYouMean,
  isJsonObject,
  type Json,
  type JsonObject,
  jsonEqual,
  mistypedKeys,
  stringifyJson,
} from '@conformkit/core';
import type { DecodeInput } from '#schemas/decode-input';
import { toJson } from '../domain/json-values.js';
import { modelIn } from '../domain/schema-files.js';
import { Cursor } from '../reference/codec/cursor.js';
import { type Block, type Group, type Model, partsOf, type Type } from '../reference/model.js';
import { roleOf } from './spans.js';
import { type Given, isNothing, isNull, memberOf, sameData, sameValue } from './values.js';

interface Pair {
  path: string;
  expected: Given;
  actual: Given;
}

export interface WrongValue extends Pair {
  kind: string;
  /** What to say where "expected …, found …" would not explain it. */
  text?: string;
}

/** A long group can be wrong in every entry, so only this many values are listed. */
const MAX_LISTED = 100;
const MAX_SHOWN = 400;

export function show(value: Given): string {
  const text = value === undefined ? 'nothing' : stringifyJson(value);
  if (text.length <= MAX_SHOWN) return text;
  const size = Array.isArray(value) ? `${value.length} items` : `${text.length} characters`;
  return `${text.slice(0, MAX_SHOWN).toWellFormed()}… (${size})`;
}

const keysOf = (value: Given): string[] => (isJsonObject(value) ? Object.keys(value) : []);

function inside({ path, expected, actual }: Pair, name: string): Pair {
  const member = (value: Given): Given => (isJsonObject(value) ? memberOf(value, name) : undefined);
  return { path: `${path}.${name}`, expected: member(expected), actual: member(actual) };
}

/** Keys that the schema does not have. The expected value is searched too, or a typo there would go unchecked. */
function* unknownKeys(pair: Pair, parts: readonly { name: string }[]): Iterable<WrongValue> {
  const names = parts.map(({ name }) => name);
  for (const key of new Set([...keysOf(pair.actual), ...keysOf(pair.expected)])) {
    if (names.includes(key)) continue;
    const member = inside(pair, key);
    if (jsonEqual(member.expected, member.actual)) continue;
    const side = member.actual === undefined ? 'the case expects' : 'found';
    const text = `${side} a name that the schema does not have.${didYouMean(key, names)}`;
    yield { ...member, kind: 'a field that is not in the schema', text };
  }
}

function isRight(type: Type, { expected, actual }: Pair, isNewerField: boolean): boolean {
  if (type.kind === 'constant') {
    if (actual === undefined || (isNewerField && actual === null)) return true;
    // Text that is shorter than its type's length may come padded with NULs.
    const unpadded = typeof actual === 'string' ? actual.replace(/(?<!\0)\0+$/, '') : actual;
    return sameValue(type, expected ?? toJson(type.value), unpadded);
  }
  if (isNull(type, expected, isNewerField)) return isNull(type, actual, isNewerField);
  return sameValue(type, expected, actual);
}

function* wrongInValue(type: Type, pair: Pair, isNewerField: boolean): Iterable<WrongValue> {
  if (type.kind === 'composite') {
    yield* unknownKeys(pair, type.members);
    // A composite of no bytes holds at most constants, so it may be left out as they may.
    if (type.size === 0 && isNothing(pair.actual)) return;
    const hasMembers =
      type.size === 0 || (isJsonObject(pair.expected) && !(type.optional && isNull(type, pair.expected)));
    if (!type.decimal && hasMembers && isJsonObject(pair.actual)) {
      for (const { name, type: member } of type.members)
        yield* wrongInValue(member, inside(pair, name), isNewerField);
      return;
    }
  }
  if (isRight(type, pair, isNewerField)) return;
  // A case may leave a constant out.
  const expected = type.kind === 'constant' ? (pair.expected ?? toJson(type.value)) : pair.expected;
  yield { ...pair, expected, kind: `wrong ${roleOf(type)}` };
}

function* wrongInGroup(group: Group, pair: Pair, version: number): Iterable<WrongValue> {
  const { path, expected, actual } = pair;
  // An empty group is still on the wire and must be []. Only a group that is newer than the message may be null.
  if (isNothing(actual) && (isNothing(expected) || group.sinceVersion > version)) {
    if (jsonEqual(expected ?? [], [])) return;
  }
  const entries = expected ?? [];
  if (!Array.isArray(entries) || !Array.isArray(actual) || entries.length !== actual.length)
    return yield { ...pair, kind: 'wrong group' };
  for (const [index, entry] of entries.entries())
    yield* wrongInBlock(
      group,
      { path: `${path}[${index}]`, expected: entry, actual: actual[index] },
      version,
    );
}

export function* wrongInBlock(block: Block, pair: Pair, version: number): Iterable<WrongValue> {
  if (!isJsonObject(pair.expected) || !isJsonObject(pair.actual))
    return yield { ...pair, kind: 'wrong entry' };
  yield* unknownKeys(pair, partsOf(block));
  for (const { name, type, sinceVersion } of block.fields)
    yield* wrongInValue(type, inside(pair, name), sinceVersion > version);
  for (const group of block.groups) yield* wrongInGroup(group, inside(pair, group.name), version);
  for (const { name, charset } of block.data) {
    const data = inside(pair, name);
    if (!sameData(charset, data.expected, data.actual)) yield { ...data, kind: 'wrong var-data' };
  }
}

/** The version of the schema that wrote a message. */
export function versionOf({ header, littleEndian, version }: Model, hex: string): number {
  const cursor = new Cursor(Buffer.from(hex, 'hex'), littleEndian);
  if (cursor.left < header.size) return version;
  return cursor.count(0, header.counts.version);
}

function wrongShape(output: Json): Difference {
  const kind = 'the output is not {message, fields}';
  const hints = isJsonObject(output) ? mistypedKeys(output, ['message', 'fields']) : [];
  if (hints.length === 0) return { kind };
  return { kind, message: [kind, ...hints].join('\n') };
}

/**
 * Compares a decoded message by what its values mean in the schema, not by how they are spelled. Keys beside
 * `message` and `fields`, such as a header's values, are ignored.
 */
export function compareDecoded(output: Json, testCase: Case): Difference | undefined {
  const expected = testCase.expected as JsonObject;
  if (!isJsonObject(output) || !isJsonObject(output.fields) || typeof output.message !== 'string')
    return wrongShape(output);
  if (output.message !== expected.message) {
    const kind = 'wrong message';
    return { kind, message: `${kind}: expected ${show(expected.message)}, found ${show(output.message)}` };
  }
  if (jsonEqual(expected.fields, output.fields)) return undefined;
  const model = modelIn(testCase);
  const message = model?.messages.find(({ name }) => name === expected.message);
  if (!model || !message) return { kind: 'wrong fields' };
  const version = versionOf(model, (testCase.input as unknown as DecodeInput).hex);
  const fields = { path: message.name, expected: expected.fields, actual: output.fields };
  const wrongs: WrongValue[] = [];
  for (const wrong of wrongInBlock(message, fields, version)) if (wrongs.push(wrong) === MAX_LISTED) break;
  if (!wrongs[0]) return undefined;
  const lines = wrongs.map(
    (wrong) =>
      `${wrong.path}: ${wrong.text ?? `expected ${show(wrong.expected)}, found ${show(wrong.actual)}`}`,
  );
  const compared: Record<'expected' | 'actual', JsonObject> = { expected: {}, actual: {} };
  for (const wrong of wrongs) {
    if (wrong.expected !== undefined) compared.expected[wrong.path] = wrong.expected;
    if (wrong.actual !== undefined) compared.actual[wrong.path] = wrong.actual;
  }
  return {
    kind: wrongs[0].kind,
    message: lines.join('\n'),
    compared,
  };
}
