import { SbeError, show } from './error.js';
import type { Numeric, Primitive } from './primitives.js';

const NUMBER = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d{1,10}))?$/i;
/** No primitive has this many digits, so a larger power of ten is never computed. */
const MAX_SHIFT = 400;

/** A number with its digits as written: `17.560` is 17560 and -3. */
export interface Decimal {
  mantissa: bigint;
  exponent: number;
}

/** A fast path for text such as `17.56`, with few enough digits to fit a number. */
function shortDecimal(text: string): Decimal | undefined {
  const start = text.startsWith('-') ? 1 : 0;
  const point = text.indexOf('.');
  if (text.length > 15 + start || point <= start) return undefined;
  let digits = 0;
  for (let at = start; at < text.length; at++) {
    if (at === point) continue;
    const digit = text.charCodeAt(at) - 0x30;
    if (digit < 0 || digit > 9) return undefined;
    digits = digits * 10 + digit;
  }
  return { mantissa: BigInt(start ? -digits : digits), exponent: point + 1 - text.length };
}

export function toDecimal(value: unknown): Decimal {
  const short = typeof value === 'string' && shortDecimal(value);
  if (short) return short;
  if (typeof value === 'bigint') return { mantissa: value, exponent: 0 };
  if (typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER && Math.abs(value) < 1e21) {
    throw new SbeError(`${value} may have lost digits as a JavaScript number; give a bigint or a string`);
  }
  const parts = typeof value === 'string' || typeof value === 'number' ? NUMBER.exec(String(value)) : null;
  if (!parts) throw new SbeError(`expected a number, found ${show(value)}`);
  const [, sign, whole, fraction = '', exponent = 0] = parts;
  return { mantissa: BigInt(`${sign}${whole}${fraction}`), exponent: Number(exponent) - fraction.length };
}

/**
 * The mantissa for another exponent, or `undefined` if a digit would be lost. Beyond `MAX_SHIFT` the result is not
 * exact, but still too large for any primitive.
 */
export function rescale({ mantissa, exponent }: Decimal, wanted: number): bigint | undefined {
  const shift = exponent - wanted;
  if (shift === 0 || mantissa === 0n) return mantissa;
  if (shift > 0) return mantissa * 10n ** BigInt(Math.min(shift, MAX_SHIFT));
  if (-shift > String(mantissa).length) return undefined;
  const divisor = 10n ** BigInt(-shift);
  return mantissa % divisor === 0n ? mantissa / divisor : undefined;
}

/** The text that `toDecimal` reads back as the same mantissa and exponent. */
export function decimalText(mantissa: Numeric, exponent: number): string {
  if (exponent === 0) return `${mantissa}`;
  if (exponent > 0 || exponent < -128) return `${mantissa}e${exponent}`;
  const digits = `${mantissa < 0 ? -mantissa : mantissa}`.padStart(1 - exponent, '0');
  return `${mantissa < 0 ? '-' : ''}${digits.slice(0, exponent)}.${digits.slice(exponent)}`;
}

/** The text for a constant exponent, which need not show in it: 5 and 2 give `500`, not `5e2`. */
export function fixedDecimalText(mantissa: Numeric, exponent: number): string {
  if (exponent > 0 && exponent < 128) return `${BigInt(mantissa) * 10n ** BigInt(exponent)}`;
  return decimalText(mantissa, exponent);
}

function toFloat(value: unknown, { name, size }: Primitive): number {
  const isText = typeof value === 'string' && (NUMBER.test(value) || /^([+-]?Infinity|NaN)$/.test(value));
  if (typeof value !== 'number' && typeof value !== 'bigint' && !isText) {
    throw new SbeError(`expected a number, found ${show(value)}`);
  }
  const number = size === 4 ? Math.fround(Number(value)) : Number(value);
  const overflows = Math.abs(number) === Infinity && !String(value).endsWith('Infinity');
  const underflows = number === 0 && /^[^e]*[1-9]/i.test(String(value));
  if (overflows || underflows) throw new SbeError(`${show(value)} does not fit a ${name}`);
  return number;
}

/** A number, a bigint or a decimal string as a value of the primitive. An integer is never rounded. */
export function toNumeric(value: unknown, primitive: Primitive): Numeric {
  if (primitive.isFloat) return toFloat(value, primitive);
  const { name, size, min, max } = primitive;
  const integer =
    typeof value === 'bigint' || Number.isSafeInteger(value)
      ? (value as Numeric)
      : rescale(toDecimal(value), 0);
  if (integer === undefined)
    throw new SbeError(`${show(value)} is not a whole number, so ${name} would lose a digit`);
  if (integer < min || integer > max)
    throw new SbeError(`${show(value)} does not fit ${name}, which holds ${min} to ${max}`);
  return size === 8 ? BigInt(integer) : Number(integer);
}

/** The shortest number that rounds to the same float: 0.1, not 0.10000000149011612. */
export function shortestFloat(value: number): number {
  for (let digits = 6; digits <= 9 && value !== 0; digits++) {
    const short = Number(value.toPrecision(digits));
    if (Math.fround(short) === value) return short;
  }
  return value;
}
