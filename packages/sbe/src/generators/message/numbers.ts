import type { Scalar } from '../../reference/model.js';
import type { Primitive } from '../../reference/primitives.js';
import type { Choices } from '../choices/choices.js';
import { traitIf } from '../traits.js';

export interface Range {
  min: bigint;
  max: bigint;
}

/** The standard's range for an integer type, and its null value, which is outside it. */
export function limitsOf({ name, size }: Primitive): Range & { nullValue: bigint } {
  if (name === 'char') return { min: 0x20n, max: 0x7en, nullValue: 0n };
  const span = 1n << BigInt(8 * size);
  if (name.startsWith('u')) return { min: 0n, max: span - 2n, nullValue: span - 1n };
  return { min: 1n - span / 2n, max: span / 2n - 1n, nullValue: -span / 2n };
}

const AROUND_POWERS = [7n, 8n, 15n, 16n, 31n, 32n, 63n].flatMap((bits) => [2n ** bits - 1n, 2n ** bits]);
/** Quantities, prices, a date, and times in milliseconds and nanoseconds. */
const REAL = [100n, 1756n, 20240229n, 4512250000000n, 1709164800123n, 1709164800123456789n];
const EDGES = [0n, 1n, 2n ** 53n + 1n, ...AROUND_POWERS, ...REAL].sort((a, b) => Number(a - b));

const atLeast = (value: bigint, floor: bigint): bigint => (value < floor ? floor : value);

/** An integer in a range, often at an edge. It is none of `taken`, unless the range has nothing else near. */
export function drawInteger(
  choices: Choices,
  label: string,
  { min, max }: Range,
  taken: bigint[] = [],
): bigint {
  const sign = min < 0 && (max < 0 || choices.chance(`${label} sign`, 0.4)) ? -1n : 1n;
  const [low, high] = sign < 0 ? [atLeast(-max, 1n), -min] : [atLeast(min, 0n), max];
  const edges = [low, ...EDGES];
  for (const other of taken) edges.push(sign * other - 1n, sign * other + 1n);
  edges.push(high - 1n);
  const options = edges.filter((edge) => edge >= low && edge < high);
  for (let copies = 1 + (options.length >> 2); copies > 0; copies--) options.push(high);
  let magnitude = choices.maybe(`${label} edge`, 0.6, options);
  if (magnitude === undefined) {
    const word = (half: string): bigint => BigInt(choices.upTo(`${label} ${half}`, 2 ** 32 - 1));
    const bits = high - low < 2n ** 32n ? word('low') : (word('high') << 32n) + word('low');
    magnitude = low + (bits % (high - low + 1n));
  }
  const value = sign * magnitude;
  const near = [0n, 1n, -1n, 2n, -2n].map((step) => value + step);
  return near.find((other) => other >= min && other <= max && !taken.includes(other)) ?? value;
}

/** The range of an integer type: the schema's, or else the standard's. */
export function rangeOf({ primitive, min, max }: Scalar): Range {
  const limits = limitsOf(primitive);
  const low = BigInt(min ?? limits.min);
  const high = max === undefined ? atLeast(limits.max, low) : BigInt(max);
  return { min: low > high ? high : low, max: high };
}

/** A value of an integer type. The standard's null is a value only if the schema has another, and a range that says so. */
export function drawIntegerOf(choices: Choices, label: string, type: Scalar): bigint {
  const taken = [BigInt(type.nullValue)];
  if (!type.optional) taken.push(limitsOf(type.primitive).nullValue);
  return drawInteger(choices, label, rangeOf(type), taken);
}

export function integerTraits(value: bigint, type: Scalar): string[] {
  const { min, max } = rangeOf(type);
  return [
    ...traitIf(value < 0, 'negative'),
    ...traitIf(value >= 2n ** BigInt(8 * type.size - 1), 'top-bit'),
    ...traitIf(!Number.isSafeInteger(Number(value)), 'wide-integer'),
    ...traitIf(value === max || (value === min && min < 0), 'limit'),
  ];
}

/** Writes an integer in two's complement, filling `bytes`. */
export function putInteger(bytes: Buffer, value: bigint | number, littleEndian: boolean): void {
  if (bytes.length === 0) return;
  if (bytes.length === 8) bytes.writeBigUInt64BE(BigInt.asUintN(64, BigInt(value)));
  else bytes.writeUIntBE(Number(BigInt.asUintN(8 * bytes.length, BigInt(value))), 0, bytes.length);
  if (littleEndian) bytes.reverse();
}
