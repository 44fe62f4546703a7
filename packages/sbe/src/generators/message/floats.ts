import type { Scalar } from '../../reference/model.js';
import type { Choices } from '../choices/choices.js';
import { traitIf } from '../traits.js';

const ORDINARY = [0, 1, 1.5, 0.1, 17.56, 255.678, 1e-7, 2 ** 31, 2 ** 63, 1e21];
/** The least number, the least normal one, the one after 1, and the greatest. */
const FLOAT_LIMITS = [2 ** -149, 2 ** -126, 1 + 2 ** -23, (2 - 2 ** -23) * 2 ** 127];
const DOUBLE_LIMITS = [Number.MIN_VALUE, 2 ** -1022, 1 + Number.EPSILON, Number.MAX_VALUE];

function drawBits(choices: Choices, label: string, size: number): number {
  const bytes = Buffer.alloc(8);
  bytes.writeUInt32BE(choices.upTo(`${label} high`, 2 ** 31 - 1));
  if (size === 4) return bytes.readFloatBE();
  bytes.writeUInt32BE(choices.upTo(`${label} low`, 2 ** 32 - 1), 4);
  return bytes.readDoubleBE();
}

/** A value of a float or double type, within its range and not its null. */
export function drawFloat(choices: Choices, label: string, { size, min, max, nullValue }: Scalar): number {
  const specials = [...ORDINARY, ...(size === 4 ? FLOAT_LIMITS : DOUBLE_LIMITS), Infinity, Infinity];
  const magnitude = choices.maybe(`${label} edge`, 0.75, specials) ?? drawBits(choices, label, size);
  // JSON does not carry the sign of a zero reliably, and 0 - 0 has none.
  const drawn = choices.chance(`${label} sign`, 0.4) ? 0 - magnitude : magnitude;
  const [low, high] = [Number(min ?? -Infinity), Number(max ?? Infinity)];
  function isAllowed(value: number): boolean {
    const held = size === 4 ? Math.fround(value) : value;
    return Math.min(held, value) >= low && Math.max(held, value) <= high && held !== nullValue;
  }
  const clamped = Math.min(Math.max(drawn, low), high);
  return [clamped, 1, (low + high) / 2, high].find(isAllowed) ?? low;
}

export function floatTraits(value: number, size: number): string[] {
  const magnitude = Math.abs(value);
  return [
    ...traitIf(value < 0, 'negative'),
    ...traitIf(magnitude === Infinity, 'infinity'),
    ...traitIf(magnitude > 0 && magnitude < 2 ** (size === 4 ? -126 : -1022), 'subnormal'),
  ];
}

/** Writes a float or a double, filling `bytes`. NaN is the quiet one, with a sign and a payload if `isOddNaN`. */
export function putFloat(bytes: Buffer, value: number, littleEndian: boolean, isOddNaN = false): void {
  const isSingle = bytes.length === 4;
  if (Number.isNaN(value) && isOddNaN) bytes.fill(0xff);
  else if (Number.isNaN(value)) bytes.fill(0).write(isSingle ? '7fc0' : '7ff8', 'hex');
  else if (isSingle) bytes.writeFloatBE(value);
  else bytes.writeDoubleBE(value);
  if (littleEndian) bytes.reverse();
}
