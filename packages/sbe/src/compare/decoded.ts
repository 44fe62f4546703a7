import {
  type Difference,
  isJsonObject,
  type Json,
  type JsonObject,
  jsonEqual,
  stringifyJson,
} from '@conformkit/core';
import { fromJson } from '../json-values.js';
import { bytesOf, isRecord, own, valueBytes } from '../reference/codec/write-value.js';
import { SbeError } from '../reference/error.js';
import { type Block, type Data, firstOnWire, type Model, partsOf, type Type } from '../reference/model.js';
import { rescale, toDecimal } from '../reference/numbers.js';

interface Wrong {
  role: string;
  path: string;
  expected: unknown;
  actual: unknown;
}

/** False where a value is not even of the right form. */
function holds(test: () => boolean): boolean {
  try {
    return test();
  } catch (error) {
    if (error instanceof SbeError) return false;
    throw error;
  }
}

export function sameNumber(a: unknown, b: unknown): boolean {
  const read = (value: unknown) => toDecimal(isRecord(value) ? `${value.mantissa}e${value.exponent}` : value);
  return holds(() => rescale(read(b), read(a).exponent) === read(a).mantissa);
}

const isEmpty = (value: unknown): boolean =>
  (value ?? '') === '' || (Array.isArray(value) && value.length === 0);

function isNull(type: Type, value: unknown): boolean {
  const first = type.kind === 'composite' ? (type.decimal?.mantissa ?? firstOnWire(type)) : undefined;
  return first && isRecord(value) ? isNull(first.type, own(value, first.name)) : isEmpty(value);
}

function sameValue(type: Type, expected: unknown, actual: unknown): boolean {
  if (type.kind === 'constant') {
    const right = expected ?? type.value;
    return actual === undefined || String(right) === String(actual) || sameValue(type.of, right, actual);
  }
  if (isNull(type, expected) || isNull(type, actual)) {
    if (isNull(type, expected) && isNull(type, actual)) return true;
    if (type.kind !== 'set') return false;
  }
  if (type.kind === 'composite') {
    if (type.decimal) {
      const exponent =
        type.decimal.exponent.type.kind === 'constant' ? type.decimal.exponent.type.value : undefined;
      return sameNumber(expected, isRecord(actual) ? { exponent, ...actual } : actual);
    }
    return (
      isRecord(expected) &&
      isRecord(actual) &&
      type.members.every(({ name, type }) => sameValue(type, own(expected, name), own(actual, name)))
    );
  }
  if (type.kind === 'enum' && typeof expected === 'number' && actual === String.fromCharCode(expected))
    return true;
  if (type.kind === 'scalar' || type.kind === 'enum') {
    if (expected === actual || sameNumber(expected, actual)) return true;
  } else if (jsonEqual(expected as Json, actual as Json)) return true;
  return holds(() => valueBytes(type, expected).equals(valueBytes(type, actual)));
}

function sameData({ charset }: Data, expected: unknown, actual: unknown): boolean {
  return holds(() => Buffer.compare(bytesOf(expected ?? '', charset), bytesOf(actual ?? '', charset)) === 0);
}

function* wrongIn(block: Block, path: string, expected: unknown, actual: unknown): Iterable<Wrong> {
  if (!isRecord(expected) || !isRecord(actual)) return yield { role: 'entry', path, expected, actual };
  for (const part of partsOf(block)) {
    const wrong = {
      path: `${path}.${part.name}`,
      expected: own(expected, part.name),
      actual: own(actual, part.name),
    };
    if ('type' in part) {
      const role = part.type.kind === 'composite' && part.type.decimal ? 'decimal' : part.type.kind;
      if (!sameValue(part.type, wrong.expected, wrong.actual)) yield { role, ...wrong };
    } else if ('prefix' in part) {
      if (!sameData(part, wrong.expected, wrong.actual)) yield { role: 'var-data', ...wrong };
    } else {
      const [want, got] = [wrong.expected ?? [], wrong.actual ?? []];
      if (!Array.isArray(want) || !Array.isArray(got) || want.length !== got.length)
        yield { role: 'group', ...wrong };
      else
        for (const [index, entry] of want.entries())
          yield* wrongIn(part, `${wrong.path}[${index}]`, entry, got[index]);
    }
  }
}

/** Compares a decoded message by what its values mean in the schema, not by how they are spelled. */
export function compareDecoded(
  model: Model | undefined,
  expected: JsonObject,
  actual: Json,
): Difference | undefined {
  if (jsonEqual(expected, actual)) return undefined;
  if (!isJsonObject(actual) || !isJsonObject(actual.fields))
    return { kind: 'the output is not {message, fields}' };
  const message = model?.messages.find(({ name }) => name === expected.message);
  if (!message || actual.message !== expected.message) return { kind: 'wrong message' };
  const wrongs = [...wrongIn(message, message.name, fromJson(expected.fields), fromJson(actual.fields))];
  if (!wrongs[0]) return undefined;
  const show = (value: unknown): string => (value === undefined ? 'nothing' : stringifyJson(value));
  const lines = wrongs.map(
    (wrong) => `${wrong.path}: expected ${show(wrong.expected)}, found ${show(wrong.actual)}`,
  );
  const side = (key: 'expected' | 'actual'): Json =>
    Object.fromEntries(wrongs.map((wrong) => [wrong.path, (wrong[key] ?? null) as Json]));
  return {
    kind: `wrong ${wrongs[0].role}`,
    message: lines.join('\n'),
    compared: { expected: side('expected'), actual: side('actual') },
  };
}
