import { ExactNumber, isJsonObject, type Json, type JsonObject, jsonEqual } from '@conformkit/core';
import { fromJson, toJson } from '../domain/json-values.js';
import { type Charset, LATIN_1, UTF_8 } from '../reference/charsets.js';
import { bytesOf, maskOf } from '../reference/codec/write-value.js';
import { SbeError } from '../reference/error.js';
import {
  type BitSet,
  type Composite,
  type Enum,
  firstOnWire,
  type Member,
  type NumericArray,
  type Scalar,
  type Text,
  type Type,
} from '../reference/model.js';
import { type Decimal, rescale, toDecimal, toNumeric } from '../reference/numbers.js';
import { CHAR, type Numeric } from '../reference/primitives.js';

/** A value of a decoded message, or `undefined` where it was left out. */
export type Given = Json | undefined;

export const memberOf = (record: JsonObject, name: string): Given =>
  Object.hasOwn(record, name) ? record[name] : undefined;

export const isNothing = (value: Given): value is null | undefined => value === null || value === undefined;

/** Runs a comparison. A value that cannot be converted to the type makes it false. */
function falseIfInvalid(test: () => boolean): boolean {
  try {
    return test();
  } catch (error) {
    if (error instanceof SbeError) return false;
    throw error;
  }
}

/** A JSON number as the text that was sent, since the codec refuses a JavaScript number above 2^53. */
const asWritten = (value: Given): unknown =>
  typeof value === 'number' || value instanceof ExactNumber ? String(value) : value;

const numberOf = ({ primitive }: Scalar, value: Given): Numeric => toNumeric(asWritten(value), primitive);

function sameScalar(type: Scalar, expected: Given, actual: Given): boolean {
  const [want, got] = [numberOf(type, expected), numberOf(type, actual)];
  return want === got || Object.is(want, got);
}

function sameArray({ element }: NumericArray, expected: Given, actual: Given): boolean {
  if (!Array.isArray(expected) || !Array.isArray(actual) || expected.length !== actual.length) return false;
  const filled = (item: Given): Given =>
    item === null && element.optional ? toJson(element.nullValue) : item;
  return expected.every((item, index) => sameScalar(element, filled(item), filled(actual[index])));
}

function codeOf({ codes, element }: Enum, value: Given): Numeric {
  if (typeof value !== 'string') return numberOf(element, value);
  const code = codes.get(value);
  if (code !== undefined) return code;
  if (element.primitive !== CHAR) return numberOf(element, value);
  return value.length === 1 ? value.charCodeAt(0) : Number.NaN;
}

function sameSet(type: BitSet, expected: Given, actual: Given): boolean {
  if (Array.isArray(actual) && new Set(actual).size < actual.length) return false;
  return maskOf(type, asWritten(expected)) === maskOf(type, asWritten(actual));
}

function bytesIn(value: Given, charset: Charset): Buffer {
  if (value instanceof ExactNumber || (isJsonObject(value) && Object.keys(value).length !== 1))
    throw new SbeError('expected text');
  return Buffer.from(bytesOf(fromJson(value), charset));
}

/** The encodings in which a decoder may give text. If the schema names none, either of the usual two will do. */
const readingsOf = (charset: Charset): Charset[] => (charset.isAssumed ? [UTF_8, LATIN_1] : [charset]);

/** The standard makes no difference between var-data that is empty and var-data that is null. */
export function sameData(charset: Charset, expected: Given, actual: Given): boolean {
  return readingsOf(charset).some((reading) =>
    falseIfInvalid(() => bytesIn(expected ?? '', charset).equals(bytesIn(actual ?? '', reading))),
  );
}

function sameText({ charset, size }: Text, expected: Given, actual: Given): boolean {
  // Raw bytes may bring the field's padding along, but a string ends before it.
  if (typeof actual === 'string' && actual.includes('\0')) return false;
  const want = Buffer.concat([bytesIn(expected, charset)], size);
  return readingsOf(charset).some((reading) =>
    falseIfInvalid(() => {
      const got = bytesIn(actual, reading);
      const end = charset.unit === 1 && typeof expected === 'string' ? got.indexOf(0) : -1;
      const text = end < 0 ? got : got.subarray(0, end);
      return got.length <= size && want.equals(Buffer.concat([text], size));
    }),
  );
}

function decimalOf({ mantissa, exponent }: NonNullable<Composite['decimal']>, value: Given): Decimal {
  if (!isJsonObject(value)) return toDecimal(asWritten(value));
  const fixed = exponent.type.kind === 'constant' ? toJson(exponent.type.value) : undefined;
  const [digits, power] = [memberOf(value, mantissa.name), memberOf(value, exponent.name) ?? fixed].map(
    (part) => rescale(toDecimal(asWritten(part)), 0),
  );
  if (digits === undefined || power === undefined) throw new SbeError('expected two whole numbers');
  return { mantissa: digits, exponent: Number(power) };
}

/** Whether two values that are not null mean the same. Composites other than decimals are left to the caller. */
export function sameValue(type: Type, expected: Given, actual: Given): boolean {
  if (jsonEqual(expected, actual)) return true;
  return falseIfInvalid(() => {
    switch (type.kind) {
      case 'scalar':
        return sameScalar(type, expected, actual);
      case 'array':
        return sameArray(type, expected, actual);
      case 'enum':
        return codeOf(type, expected) === codeOf(type, actual);
      case 'set':
        return sameSet(type, expected, actual);
      case 'text':
        return sameText(type, expected, actual);
      case 'constant':
        return sameValue(type.of, expected, actual);
      case 'composite': {
        if (!type.decimal) return false;
        const want = decimalOf(type.decimal, expected);
        return rescale(decimalOf(type.decimal, actual), want.exponent) === want.mantissa;
      }
    }
  });
}

/** The member that tells whether a composite is null. */
export const nullMarkerOf = (type: Composite): Member | undefined =>
  type.decimal?.mantissa ?? firstOnWire(type);

/** Whether a value is the empty one of a type that has one: no characters, choices or elements. */
function isEmpty(type: Type, value: Given): boolean {
  if (type.kind === 'text') return value === '';
  if (type.kind === 'set') return sameValue(type, [], value);
  return type.kind === 'array' && jsonEqual(value, []);
}

/** Whether a type's `nullValue` is a digit, which may mean a character or a code. */
export const hasTwoNulls = (type: Type): type is Text | Enum =>
  (type.kind === 'text' || type.kind === 'enum') && type.element.otherNull !== undefined;

/** Whether a value is one reading of such a null, as a decoder gives it that believes in the other. */
function isEitherNull(type: Text | Enum, value: Given): boolean {
  const codes = [type.element.nullValue, type.element.otherNull].map(Number);
  if (type.kind === 'enum') {
    const unlisted = codes.filter((code) => ![...type.codes.values()].includes(code));
    return unlisted.some((code) => sameValue(type, code, value) || (code === 0 && value === ''));
  }
  return codes.some((code) => {
    const filled = String.fromCharCode(code).repeat(type.size);
    return type.optional && sameValue(type, filled, value);
  });
}

/** Whether a value stands for null. `isNewerField` means that a later version than the message's added the field. */
export function isNull(type: Type, value: Given, isNewerField = false): boolean {
  if (isNothing(value)) return true;
  if (hasTwoNulls(type) && isEitherNull(type, value)) return true;
  if (type.kind === 'composite') {
    const marker = nullMarkerOf(type);
    if (!marker || !isJsonObject(value) || Object.keys(value).length === 0) return false;
    const first = memberOf(value, marker.name);
    // A set has no null value, so an empty one marks nothing.
    if (marker.type.kind === 'set' && !isNewerField) return isNothing(first);
    return isNull(marker.type, first, isNewerField);
  }
  // For a set, and for text whose null is zero, null and empty are the same bytes.
  const isZeros = type.kind === 'set' || (type.kind === 'text' && type.element.nullValue === 0);
  return (isNewerField || (type.optional && isZeros)) && isEmpty(type, value);
}
