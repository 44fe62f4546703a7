/** Integers of 64 bits are bigints; everything else is a number. */
export type Numeric = number | bigint;

export interface Primitive {
  name: string;
  size: number;
  isFloat: boolean;
  min: Numeric;
  max: Numeric;
  /** The standard's null value. */
  nullValue: Numeric;
  get(view: DataView, at: number, little: boolean): Numeric;
  set(view: DataView, at: number, value: Numeric, little: boolean): void;
}

function integer(name: string, size: number, get: Primitive['get'], set: Primitive['set']): Primitive {
  const signed = name.startsWith('int');
  const span = 2n ** BigInt(8 * size);
  const lowest = signed ? -span / 2n : 0n;
  const convert = size === 8 ? BigInt : Number;
  const min = convert(lowest);
  const max = convert(lowest + span - 1n);
  return { name, size, isFloat: false, min, max, nullValue: signed || name === 'char' ? min : max, get, set };
}

function float(name: string, size: number, get: Primitive['get'], set: Primitive['set']): Primitive {
  return { name, size, isFloat: true, min: -Infinity, max: Infinity, nullValue: Number.NaN, get, set };
}

const byte = (name: string): Primitive =>
  integer(
    name,
    1,
    (view, at) => view.getUint8(at),
    (view, at, value) => view.setUint8(at, value as number),
  );

export const CHAR = byte('char');

export const PRIMITIVES: ReadonlyMap<string, Primitive> = new Map(
  [
    CHAR,
    byte('uint8'),
    integer(
      'int8',
      1,
      (view, at) => view.getInt8(at),
      (view, at, value) => view.setInt8(at, value as number),
    ),
    integer(
      'int16',
      2,
      (view, at, le) => view.getInt16(at, le),
      (view, at, value, le) => view.setInt16(at, value as number, le),
    ),
    integer(
      'uint16',
      2,
      (view, at, le) => view.getUint16(at, le),
      (view, at, value, le) => view.setUint16(at, value as number, le),
    ),
    integer(
      'int32',
      4,
      (view, at, le) => view.getInt32(at, le),
      (view, at, value, le) => view.setInt32(at, value as number, le),
    ),
    integer(
      'uint32',
      4,
      (view, at, le) => view.getUint32(at, le),
      (view, at, value, le) => view.setUint32(at, value as number, le),
    ),
    integer(
      'int64',
      8,
      (view, at, le) => view.getBigInt64(at, le),
      (view, at, value, le) => view.setBigInt64(at, value as bigint, le),
    ),
    integer(
      'uint64',
      8,
      (view, at, le) => view.getBigUint64(at, le),
      (view, at, value, le) => view.setBigUint64(at, value as bigint, le),
    ),
    // NaN has many bit patterns, and JavaScript may write any of them. Null is always written as the quiet NaN.
    float(
      'float',
      4,
      (view, at, le) => view.getFloat32(at, le),
      (view, at, value, le) => {
        if (Number.isNaN(value)) view.setUint32(at, 0x7fc00000, le);
        else view.setFloat32(at, value as number, le);
      },
    ),
    float(
      'double',
      8,
      (view, at, le) => view.getFloat64(at, le),
      (view, at, value, le) => {
        if (Number.isNaN(value)) view.setBigUint64(at, 0x7ff8000000000000n, le);
        else view.setFloat64(at, value as number, le);
      },
    ),
  ].map((primitive) => [primitive.name, primitive]),
);
