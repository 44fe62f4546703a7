import type { Json, JsonObject } from '@conformkit/core';
import fc from 'fast-check';
import { toJson } from '../domain/json-values.js';
import { type Charset, UTF_8 } from '../reference/charsets.js';
import {
  type Block,
  type Composite,
  firstOnWire,
  type Member,
  type Scalar,
  type Type,
} from '../reference/model.js';
import { decimalText, fixedDecimalText, shortestFloat } from '../reference/numbers.js';

const MAX_ENTRIES = 3;
const PRINTABLE = [...'ABCXYZabcxyz0123456789 .-/&<"'];

/** Within the schema's range, and never a null value, be it the schema's or the standard's. */
function integers({
  primitive,
  min = primitive.min,
  max = primitive.max,
  nullValue,
}: Scalar): fc.Arbitrary<bigint> {
  const all = fc.bigInt(BigInt(min), BigInt(max));
  if (min === max) return all;
  return all.filter((value) => value !== BigInt(nullValue) && value !== BigInt(primitive.nullValue));
}

function scalars(type: Scalar): fc.Arbitrary<Json> {
  const { primitive, min, max, nullValue } = type;
  if (!primitive.isFloat)
    return integers(type).map((value) => (primitive.size === 8 ? String(value) : Number(value)));
  const range = { min: min as number, max: max as number, noNaN: true, noDefaultInfinity: true };
  const floats = primitive.size === 4 ? fc.float(range).map(shortestFloat) : fc.double(range);
  return floats.map((value) => value || 0).filter((value) => value !== nullValue);
}

function texts(charset: Charset, size: number, extra: string[]): fc.Arbitrary<string> {
  const unit = fc.constantFrom(...[...PRINTABLE, ...extra].filter((character) => charset.encode(character)));
  return fc.string({ unit, maxLength: Math.min(size, 64), size: 'max' }).map((text) => {
    const characters = [...text];
    while ((charset.encode(characters.join(''))?.length ?? 0) > size) characters.pop();
    return characters.join('');
  });
}

function record(entries: [string, fc.Arbitrary<Json>][]): fc.Arbitrary<JsonObject> {
  return fc
    .tuple(...entries.map(([, values]) => values))
    .map((values) => Object.fromEntries(entries.map(([name], index) => [name, values[index] ?? null])));
}

function members(list: readonly Member[], neverNull?: Member): [string, fc.Arbitrary<Json>][] {
  return list
    .filter(({ type }) => type.size > 0)
    .map((member) => [member.name, member === neverNull ? nonNullValues(member.type) : values(member.type)]);
}

function decimals({ mantissa, exponent: { type } }: NonNullable<Composite['decimal']>): fc.Arbitrary<string> {
  const mantissas = integers(mantissa.type);
  if (type.kind === 'constant') {
    const fixed = fc.constant(Number(type.value));
    return fc.tuple(mantissas, fixed).map(([digits, exponent]) => fixedDecimalText(digits, exponent));
  }
  const min = type.min ?? Math.max(-9, Number(type.primitive.min));
  const exponents = integers({ ...type, min, max: type.max ?? 9 });
  return fc.tuple(mantissas, exponents).map(([digits, exponent]) => decimalText(digits, Number(exponent)));
}

function nonNullValues(type: Type): fc.Arbitrary<Json> {
  switch (type.kind) {
    case 'scalar':
      return scalars(type);
    case 'text': {
      const filler = type.element.nullValue === 'A'.charCodeAt(0) ? 'B' : 'A';
      const looksNull = (text: string): boolean =>
        [...text].every((character) => character.charCodeAt(0) === type.element.nullValue);
      return texts(type.charset, type.size, []).map((text) =>
        (type.optional || type.size === 1) && looksNull(text) ? filler : text,
      );
    }
    case 'array':
      return fc.tuple(...Array.from({ length: type.size / type.element.size }, () => scalars(type.element)));
    case 'enum': {
      const names = [...type.codes]
        .filter(([, code]) => code !== type.element.nullValue)
        .map(([name]) => name);
      if (names.length > 0) return fc.constantFrom(...names);
      const [onlyName = null] = type.codes.keys();
      return fc.constantFrom(onlyName);
    }
    case 'set':
      return fc.subarray([...type.bits].sort(([, a], [, b]) => a - b).map(([name]) => name));
    case 'composite':
      return type.decimal ? decimals(type.decimal) : record(members(type.members, firstOnWire(type)));
    case 'constant':
      return fc.constant(toJson(type.value));
  }
}

function values(type: Type): fc.Arbitrary<Json> {
  if (!type.optional || type.kind === 'set') return nonNullValues(type);
  return fc.option(nonNullValues(type), { freq: 4 });
}

/** Values for a message or an entry, in the form of the operations. */
export function fieldsFor(block: Block): fc.Arbitrary<JsonObject> {
  const groups = block.groups.map((group): [string, fc.Arbitrary<Json>] => {
    const { min = 0, max = MAX_ENTRIES } = group.dimension.counts.numInGroup.type;
    const maxLength = Math.max(Number(min), Math.min(Number(max), MAX_ENTRIES));
    return [group.name, fc.array(fieldsFor(group), { minLength: Number(min), maxLength })];
  });
  const data = block.data.map(({ name, charset, prefix }): [string, fc.Arbitrary<Json>] => {
    const { min = 0, max = 40 } = prefix.counts.length.type;
    const text = texts(charset, Math.min(Number(max), 40), charset === UTF_8 && min === 0 ? ['é', '€'] : []);
    return [name, text.map((value) => value.padEnd(Number(min), 'A'))];
  });
  return record([...members(block.fields), ...groups, ...data]);
}
