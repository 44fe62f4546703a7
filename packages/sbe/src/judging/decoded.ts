import {
  type Case,
  type Difference,
  didYouMean,
  isJsonObject,
  type Json,
  type JsonObject,
  jsonEqual,
  stringifyJson,
} from '@conformkit/core';
import type { DecodeInput } from '#schemas/decode-input';
import { toJson } from '../domain/json-values.js';
import { modelIn } from '../domain/schema-files.js';
import { Cursor } from '../reference/codec/cursor.js';
import { type Block, type Group, type Model, partsOf, type Type } from '../reference/model.js';
import { type Given, isNothing, isNull, memberOf, sameData, sameValue } from './values.js';

interface Pair {
  path: string;
  expected: Given;
  actual: Given;
}

interface Wrong extends Pair {
  kind: string;
  /** What to say where "expected …, found …" would not explain it. */
  text?: string;
}

const show = (value: Given): string => (value === undefined ? 'nothing' : stringifyJson(value));

const keysOf = (value: Given): string[] => (isJsonObject(value) ? Object.keys(value) : []);

function inside({ path, expected, actual }: Pair, name: string): Pair {
  const member = (value: Given): Given => (isJsonObject(value) ? memberOf(value, name) : undefined);
  return { path: `${path}.${name}`, expected: member(expected), actual: member(actual) };
}

/** Keys that the schema does not have. One in the case counts too, or it would go unchecked. */
function* unknownKeys(pair: Pair, parts: readonly { name: string }[]): Iterable<Wrong> {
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

function isRight(type: Type, { expected, actual }: Pair, lacking: boolean): boolean {
  if (type.kind === 'constant') {
    if (actual === undefined || (lacking && actual === null)) return true;
    return sameValue(type, expected ?? toJson(type.value), actual);
  }
  return isNull(type, expected) ? isNull(type, actual, lacking) : sameValue(type, expected, actual);
}

function* wrongInValue(type: Type, pair: Pair, lacking: boolean): Iterable<Wrong> {
  if (type.kind === 'composite') {
    yield* unknownKeys(pair, type.members);
    const hasMembers = isJsonObject(pair.expected) && !(type.optional && isNull(type, pair.expected));
    if (!type.decimal && hasMembers && isJsonObject(pair.actual)) {
      for (const { name, type: member } of type.members)
        yield* wrongInValue(member, inside(pair, name), lacking);
      return;
    }
  }
  const role = type.kind === 'composite' && type.decimal ? 'decimal' : type.kind;
  if (!isRight(type, pair, lacking)) yield { ...pair, kind: `wrong ${role}` };
}

function* wrongInGroup(group: Group, pair: Pair, version: number): Iterable<Wrong> {
  const { path, expected, actual } = pair;
  // A group of no entries is on the wire, so only one that the message lacks may be null.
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

function* wrongInBlock(block: Block, pair: Pair, version: number): Iterable<Wrong> {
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
function versionOf({ header, littleEndian, version }: Model, hex: string): number {
  const cursor = new Cursor(Buffer.from(hex, 'hex'), littleEndian);
  return cursor.left < header.size ? version : cursor.count(0, header.counts.version);
}

function wrongShape(output: Json): Difference {
  const kind = 'the output is not {message, fields}';
  const missing = ['message', 'fields'].filter((key) => !keysOf(output).includes(key));
  for (const key of keysOf(output)) {
    const hint = didYouMean(key, missing);
    if (hint) return { kind, message: `${kind}: it has the key ${show(key)}.${hint}` };
  }
  return { kind };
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
  const wrongs = [...wrongInBlock(message, fields, version)];
  if (!wrongs[0]) return undefined;
  const lines = wrongs.map(
    (wrong) =>
      `${wrong.path}: ${wrong.text ?? `expected ${show(wrong.expected)}, found ${show(wrong.actual)}`}`,
  );
  const side = (key: 'expected' | 'actual'): Json =>
    Object.fromEntries(
      wrongs.flatMap((wrong) => (wrong[key] === undefined ? [] : [[wrong.path, wrong[key]]])),
    );
  return {
    kind: wrongs[0].kind,
    message: lines.join('\n'),
    compared: { expected: side('expected'), actual: side('actual') },
  };
}
