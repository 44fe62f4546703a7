import type { Charset } from '../charsets.js';
import {
  type BitSet,
  type Composite,
  type Enum,
  firstOnWire,
  type NumericArray,
  type Scalar,
  type Text,
  type Type,
  type Value,
} from '../model.js';
import { decimalText, fixedDecimalText, shortestFloat } from '../numbers.js';
import type { Numeric } from '../primitives.js';
import { type Read, recordReader } from './record.js';

export function bytesAt(view: DataView, at: number, length: number): Buffer {
  return Buffer.from(view.buffer, view.byteOffset + at, length);
}

/** Bytes as text, or as `{hex}` if they are not valid in this encoding. */
export function textOf(bytes: Buffer, charset: Charset): Value {
  return charset.decode(bytes) ?? { hex: bytes.toString('hex') };
}

function scalarReader({ primitive, optional, nullValue }: Scalar, little: boolean): Read {
  const { get, isFloat, size } = primitive;
  if (!optional && !isFloat) return (view, at) => get(view, at, little);
  return (view, at) => {
    const value = get(view, at, little);
    if (optional && (value === nullValue || Number.isNaN(value))) return null;
    return isFloat && size === 4 ? shortestFloat(value as number) : value;
  };
}

function textReader({ size, optional, element, charset }: Text): Read {
  const { unit } = charset;
  // A string ends at its first NUL, so one NUL is enough to make it null.
  const isFilledWith = (bytes: Buffer, code: Numeric | undefined): boolean =>
    code === 0 && unit === 1 ? bytes[0] === 0 : bytes.every((byte) => byte === code);
  const isNull = (bytes: Buffer): boolean =>
    isFilledWith(bytes, element.nullValue) || isFilledWith(bytes, element.otherNull);
  return (view, at) => {
    const bytes = bytesAt(view, at, size);
    if (optional && isNull(bytes)) return null;
    let end = 0;
    while (end + unit <= size && bytes.readUIntBE(end, unit) !== 0) end += unit;
    return charset.decode(bytes.subarray(0, end)) ?? { hex: bytes.toString('hex') };
  };
}

function arrayReader({ size, optional, element }: NumericArray, little: boolean): Read {
  const read = scalarReader({ ...element, optional: false }, little);
  const isNull = (item: Value): boolean => item === element.nullValue || Number.isNaN(item);
  return (view, at) => {
    const items = Array.from({ length: size / element.size }, (_, index) =>
      read(view, at + index * element.size),
    );
    return optional && items.every(isNull) ? null : items;
  };
}

function enumReader({ element, codes, optional }: Enum, little: boolean): Read {
  const names = new Map<Numeric, string | null>([...codes].map(([name, code]) => [code, name]));
  if (optional || !names.has(element.nullValue)) names.set(element.nullValue, null);
  if (element.otherNull !== undefined && !names.has(element.otherNull)) names.set(element.otherNull, null);
  if (element.primitive.max === 0xff) {
    const table: Value[] = Array.from({ length: 0x100 }, (_, code) => code);
    for (const [code, name] of names) table[Number(code)] = name;
    return (view, at) => table[view.getUint8(at)] as Value;
  }
  const { get } = element.primitive;
  return (view, at) => {
    const code = get(view, at, little);
    const name = names.get(code);
    return name === undefined ? code : name;
  };
}

function setReader({ size, bits }: BitSet, little: boolean): Read {
  const names: Value[] = Array.from({ length: 8 * size }, (_, bit) => bit);
  for (const [name, bit] of bits) names[bit] = name;
  return (view, at) => {
    const chosen: Value[] = [];
    for (let index = 0; index < size; index++) {
      let byte = view.getUint8(at + (little ? index : size - 1 - index));
      for (let bit = 8 * index; byte !== 0; byte >>= 1, bit++) if (byte & 1) chosen.push(names[bit] ?? bit);
    }
    return chosen;
  };
}

/** A price is nearly always an int64 that a number can hold, and a number is far quicker to print than a bigint. */
function priceReader(
  { optional, nullValue }: Scalar,
  offset: number,
  places: number,
  little: boolean,
  general: Read,
): Read {
  const scale = 10 ** places;
  const zeros = '0'.repeat(places);
  const nullNumber = optional ? Number(nullValue) : Number.NaN;
  const highOffset = offset + (little ? 4 : 0);
  const lowOffset = offset + (little ? 0 : 4);
  return (view, at) => {
    const high = view.getInt32(at + highOffset, little);
    const mantissa = high * 2 ** 32 + view.getUint32(at + lowOffset, little);
    if (Math.abs(high) >= 2 ** 20 || mantissa === nullNumber) return general(view, at);
    const size = Math.abs(mantissa);
    const whole = Math.floor(size / scale);
    const fraction = `${(size - whole * scale) | 0}`;
    return `${mantissa < 0 ? '-' : ''}${whole}.${zeros.slice(fraction.length)}${fraction}`;
  };
}

function compositeReader(type: Composite, little: boolean): Read {
  if (type.decimal) {
    const { mantissa, exponent } = type.decimal;
    const spell = exponent.type.kind === 'constant' ? fixedDecimalText : decimalText;
    const readMantissa = readerOf(mantissa.type, little);
    const readExponent = readerOf(exponent.type, little);
    const general: Read = (view, at) => {
      const digits = readMantissa(view, at + mantissa.offset) as Numeric | null;
      const power = readExponent(view, at + exponent.offset);
      if (digits === null || power === null) return null;
      return spell(digits, Number(power));
    };
    const places = exponent.type.kind === 'constant' ? -Number(exponent.type.value) : 0;
    const isPrice = mantissa.type.primitive.name === 'int64' && places >= 1 && places <= 9;
    return isPrice ? priceReader(mantissa.type, mantissa.offset, places, little, general) : general;
  }
  const read = recordReader(
    type.members.map(({ name, offset, type }) => ({ name, offset, read: readerOf(type, little) })),
  );
  const first = firstOnWire(type)?.name;
  if (!type.optional || first === undefined) return read;
  return (view, at) => {
    const members = read(view, at);
    return members[first] === null ? null : members;
  };
}

function compile(type: Type, little: boolean): Read {
  switch (type.kind) {
    case 'scalar':
      return scalarReader(type, little);
    case 'text':
      return textReader(type);
    case 'array':
      return arrayReader(type, little);
    case 'enum':
      return enumReader(type, little);
    case 'set':
      return setReader(type, little);
    case 'composite':
      return compositeReader(type, little);
    case 'constant':
      return () => type.value;
  }
}

// A type belongs to one schema, and so to one byte order.
const readers = new WeakMap<Type, Read>();

/** The function that reads a value of this type. The bytes must be there. */
export function readerOf(type: Type, little: boolean): Read {
  const read = readers.get(type) ?? compile(type, little);
  readers.set(type, read);
  return read;
}
