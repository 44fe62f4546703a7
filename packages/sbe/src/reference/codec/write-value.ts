import type { Charset } from '../charsets.js';
import { SbeError, show, within } from '../error.js';
import type {
  BitSet,
  Composite,
  Constant,
  Enum,
  Member,
  NumericArray,
  Scalar,
  Text,
  Type,
} from '../model.js';
import { rescale, toDecimal, toNumeric } from '../numbers.js';
import { CHAR, type Numeric } from '../primitives.js';
import { bytesAt } from './read-value.js';

/** Where values are written. The bytes are zero to begin with. */
export interface Target {
  view: DataView;
  little: boolean;
  /** Whether null is written for a required field too, as test plans ask. */
  allowRequiredNull?: boolean;
}

export type Given = Readonly<Record<string, unknown>>;

export function isRecord(value: unknown): value is Given {
  return (
    typeof value === 'object' && value !== null && !Array.isArray(value) && !(value instanceof Uint8Array)
  );
}

/** An object's values in the order of the parts. A key that names no part is an error. */
export function valuesOf(value: unknown, parts: readonly { name: string }[]): unknown[] {
  if (!isRecord(value)) throw new SbeError(`expected an object, found ${show(value)}`);
  const keys = Object.keys(value);
  if (keys.every((key, index) => key === parts[index]?.name)) return Object.values(value);
  const unknown = keys.find((key) => !parts.some(({ name }) => name === key));
  if (unknown === undefined) return parts.map(({ name }) => own(value, name));
  throw new SbeError(
    `there is no ${show(unknown)}; expected ${parts.map(({ name }) => name).join(', ') || 'nothing'}`,
  );
}

export function own(record: Given, name: string): unknown {
  return Object.hasOwn(record, name) ? record[name] : undefined;
}

/** Text, `{hex}` or bytes, as bytes. */
export function bytesOf(value: unknown, charset: Charset): Uint8Array {
  if (value instanceof Uint8Array) return value;
  if (Array.isArray(value)) return Uint8Array.from(value, (byte) => Number(toNumeric(byte, CHAR)));
  if (
    isRecord(value) &&
    typeof value.hex === 'string' &&
    value.hex.length % 2 === 0 &&
    !/[^0-9a-f]/i.test(value.hex)
  ) {
    return Buffer.from(value.hex, 'hex');
  }
  if (typeof value !== 'string') throw new SbeError(`expected text, found ${show(value)}`);
  const bytes = charset.encode(value);
  if (!bytes) throw new SbeError(`${show(value)} has a character that ${charset.name} lacks`);
  return bytes;
}

function inRange(value: unknown, { primitive, min, max }: Scalar): Numeric {
  const number = toNumeric(value, primitive);
  if (min !== undefined && number < min) throw new SbeError(`${show(value)} is below the minValue ${min}`);
  if (max !== undefined && number > max) throw new SbeError(`${show(value)} is above the maxValue ${max}`);
  return number;
}

function writeScalar({ view, little }: Target, at: number, type: Scalar, value: unknown): void {
  const number = inRange(value, type);
  if (type.optional && (number === type.nullValue || Number.isNaN(number))) {
    throw new SbeError(`${show(value)} is the null value here, so it would be read as null`);
  }
  type.primitive.set(view, at, number, little);
}

function checkCharacter(code: number, { min, max }: Scalar): void {
  const spell = (other: Numeric): string => show(String.fromCharCode(Number(other)));
  if (min !== undefined && code < min)
    throw new SbeError(`${spell(code)} is below the minValue ${spell(min)}`);
  if (max !== undefined && code > max)
    throw new SbeError(`${spell(code)} is above the maxValue ${spell(max)}`);
}

function writeText({ view }: Target, at: number, { size, element, charset }: Text, value: unknown): void {
  const bytes = bytesOf(value, charset);
  if (bytes.length > size)
    throw new SbeError(`${show(value)} takes ${bytes.length} bytes, but the field has only ${size}`);
  if (typeof value === 'string' && /\0[^\0]/.test(value))
    throw new SbeError(`${show(value)} would be cut off at its NUL character`);
  if (size === 1 && bytes[0] !== undefined) checkCharacter(bytes[0], element);
  bytesAt(view, at, size).set(bytes);
}

/** The standard applies `minValue` and `maxValue` to scalars only, so items may use their primitive's whole range. */
function writeArray(target: Target, at: number, { size, element }: NumericArray, value: unknown): void {
  const length = size / element.size;
  if (!(Array.isArray(value) || value instanceof Uint8Array) || value.length !== length) {
    throw new SbeError(`expected an array of ${length}, found ${show(value)}`);
  }
  for (const [index, item] of value.entries()) {
    try {
      const number =
        item === null && element.optional ? element.nullValue : toNumeric(item, element.primitive);
      element.primitive.set(target.view, at + index * element.size, number, target.little);
    } catch (error) {
      throw within(index, error);
    }
  }
}

/** The name of the valid value that has this code, given as a character or a number. */
export function nameOfCode({ codes, element }: Enum, value: unknown): string | undefined {
  if (typeof value === 'object') return undefined;
  let code = value;
  if (element.primitive === CHAR && typeof value === 'string') {
    if (value.length !== 1) return undefined;
    code = value.charCodeAt(0);
  }
  return [...codes].find(([, known]) => String(known) === String(code))?.[0];
}

function codeOf(type: Enum, value: unknown): Numeric {
  const code = type.codes.get(value as string) ?? type.codes.get(nameOfCode(type, value) as string);
  if (code !== undefined) return code;
  const spell = (known: Numeric): string =>
    type.element.primitive === CHAR ? String.fromCharCode(Number(known)) : String(known);
  const valid = [...type.codes].map(([name, known]) => `${name} (${spell(known)})`);
  throw new SbeError(`${show(value)} is not a value of this enum; expected one of ${valid.join(', ')}`);
}

export function maskOf({ bits, element, size }: BitSet, value: unknown): Numeric {
  if (!Array.isArray(value)) return toNumeric(value, element.primitive);
  let mask = 0n;
  for (const choice of value) {
    const bit = Number.isInteger(choice) && choice >= 0 && choice < 8 * size ? choice : bits.get(choice);
    if (bit === undefined)
      throw new SbeError(
        `${show(choice)} is not a choice of this set; expected any of ${[...bits.keys()].join(', ')}`,
      );
    mask |= 1n << BigInt(bit);
  }
  return size === 8 ? mask : Number(mask);
}

function writeDecimal(
  target: Target,
  at: number,
  { mantissa, exponent }: NonNullable<Composite['decimal']>,
  value: unknown,
): void {
  const decimal = toDecimal(value);
  const power = exponent.type.kind === 'constant' ? Number(exponent.type.value) : decimal.exponent;
  const digits = rescale(decimal, power);
  if (digits === undefined)
    throw new SbeError(`${show(value)} would lose a digit with the exponent ${power}`);
  writeMember(target, at, mantissa, digits);
  if (exponent.type.kind !== 'constant') writeMember(target, at, exponent, power);
}

/** The bytes of a value alone. */
export function valueBytes(type: Type, value: unknown, little = true): Buffer {
  const bytes = Buffer.alloc(type.size);
  writeValue({ view: new DataView(bytes.buffer, bytes.byteOffset, type.size), little }, 0, type, value);
  return bytes;
}

function checkConstant({ value: constant, of }: Constant, value: unknown): void {
  if (value === constant || valueBytes(of, value).equals(valueBytes(of, constant))) return;
  throw new SbeError(`expected the constant ${show(constant)}, found ${show(value)}`);
}

function writeNull(target: Target, at: number, type: Type): void {
  if (type.kind === 'composite') {
    for (const member of type.members) writeNull(target, at + member.offset, member.type);
  } else if (type.kind !== 'constant' && type.kind !== 'set') {
    const { primitive, nullValue, size } = type.kind === 'scalar' ? type : type.element;
    for (let offset = 0; offset < type.size; offset += size)
      primitive.set(target.view, at + offset, nullValue, target.little);
  }
}

function writeValue(target: Target, at: number, type: Type, value: unknown): void {
  if (value === undefined || value === null) {
    const allowed = type.optional || type.size === 0 || (value === null && target.allowRequiredNull);
    if (!allowed && value === null) throw new SbeError('it is required, so it cannot be null');
    if (!allowed) throw new SbeError('it is required, but has no value');
    writeNull(target, at, type);
  } else if (type.kind === 'scalar') writeScalar(target, at, type, value);
  else if (type.kind === 'enum')
    type.element.primitive.set(target.view, at, codeOf(type, value), target.little);
  else if (type.kind === 'set')
    type.element.primitive.set(target.view, at, maskOf(type, value), target.little);
  else if (type.kind === 'text') writeText(target, at, type, value);
  else if (type.kind === 'array') writeArray(target, at, type, value);
  else if (type.kind === 'constant') checkConstant(type, value);
  else if (type.decimal && !isRecord(value)) writeDecimal(target, at, type.decimal, value);
  else {
    const values = valuesOf(value, type.members);
    for (const [index, member] of type.members.entries()) writeMember(target, at, member, values[index]);
  }
}

/** Writes a field or a member of whatever starts at `at`. */
export function writeMember(
  target: Target,
  at: number,
  { name, offset, type }: Member,
  value: unknown,
): void {
  try {
    writeValue(target, at + offset, type, value);
  } catch (error) {
    throw within(name, error);
  }
}
