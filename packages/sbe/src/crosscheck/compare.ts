import {
  type Case,
  type Difference,
  isJsonObject,
  type Json,
  type JsonObject,
  jsonEqual,
  type Sample,
} from '@conformkit/core';
import { modelIn } from '../domain/schema-files.js';
import { ByteComparison } from '../judging/bytes.js';
import { show, versionOf, wrongInBlock } from '../judging/decoded.js';
import { isNamedMessage } from './messages.js';

const isHex = (output: Json): output is string =>
  typeof output === 'string' && output.length % 2 === 0 && !/[^0-9a-f]/i.test(output);

const kindOf = (roles: string[]): string => `the answers differ in: ${roles.sort()[0]}`;

function compareValues(first: Json, second: Json, sample: Sample): Difference | undefined {
  if (!isNamedMessage(first) || !isNamedMessage(second))
    return { kind: 'an output is not {message, fields}' };
  if (first.message !== second.message) return { kind: 'the message names differ' };
  if (jsonEqual(first.fields, second.fields)) return undefined;
  const model = modelIn(sample);
  const message = model?.messages.find(({ name }) => name === first.message);
  if (!model || !message) return { kind: 'the fields differ' };
  const version = versionOf(model, String(Object(sample.input).hex));
  const wrongs = (actual: Json, expected: Json) => [
    ...wrongInBlock(message, { path: message.name, expected, actual }, version),
  ];
  // Judging checks the form of only one side, so each side takes a turn.
  const all = [
    ...wrongs(first.fields, second.fields),
    ...wrongs(second.fields, first.fields).map((it) => ({ ...it, expected: it.actual, actual: it.expected })),
  ].filter(({ expected, actual }) => !jsonEqual(expected, actual));
  if (all.length === 0) return undefined;
  const compared: Record<'expected' | 'actual', JsonObject> = { expected: {}, actual: {} };
  for (const { path, expected, actual } of all) {
    if (expected !== undefined) compared.expected[path] = expected;
    if (actual !== undefined) compared.actual[path] = actual;
  }
  const lines = all.map(({ path, expected, actual }) => `${path}: ${show(actual)} against ${show(expected)}`);
  return {
    kind: kindOf(all.map(({ kind }) => kind.replace(/^wrong /, ''))),
    message: [...new Set(lines)].join('\n'),
    compared,
  };
}

function compareBytes(first: Json, second: Json, sample: Sample): Difference | undefined {
  if (!isHex(first) || !isHex(second)) return { kind: 'an output is not hex' };
  const [one, other] = [Buffer.from(first, 'hex'), Buffer.from(second, 'hex')];
  if (one.equals(other)) return undefined;
  const model = modelIn(sample);
  if (!model) return { kind: 'the bytes differ' };
  const ways = [new ByteComparison(model, other, one), new ByteComparison(model, one, other)];
  const minor = ways.every(({ onlyPadding }) => onlyPadding);
  const found = ways.flatMap(
    ({ mismatches }) => mismatches.find(({ role }) => minor || role !== 'padding') ?? [],
  );
  if (found.length === 0) return undefined;
  const kind = kindOf(found.map(({ role }) => role));
  const lines = (ways[0]?.mismatches ?? []).map(({ text }) =>
    text.replace(/: expected (.*), found (.*)$/, ': $2 against $1'),
  );
  return { kind, message: lines.join('\n') || kind, minor };
}

/** Compares two outputs by what they mean in the sample's schema. */
export function compare(first: Json, second: Json, sample: Sample): Difference | undefined {
  if (jsonEqual(first, second)) return undefined;
  return sample.op === 'decode' ? compareValues(first, second, sample) : compareBytes(first, second, sample);
}

/** A case may not expect the extra keys that a decoder may give. */
export function expectation(output: Json): Pick<Case, 'expected'> {
  if (!isJsonObject(output) || !isNamedMessage(output)) return { expected: output };
  return { expected: { message: output.message, fields: output.fields } };
}
