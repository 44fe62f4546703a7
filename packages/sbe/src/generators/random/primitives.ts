import type { Json } from '@conformkit/core';
import fc from 'fast-check';
import { integerBytes, type Sample, traitIf } from './encoding.js';

/** A primitive type. Integers and characters are held as `bigint`, floats as `number`. */
export interface Primitive {
  name: string;
  size: number;
  traits: string[];
  values: fc.Arbitrary<bigint | number>;
  nullValue: bigint | number;
  sample(value: bigint | number, bigEndian: boolean): Sample & { value: Json };
}

/** An integer type, and the standard's range for it, which leaves out the null value. */
export function integer(size: number, signed: boolean): Primitive & { min: bigint; max: bigint } {
  const span = 1n << BigInt(size * 8 - Number(signed));
  const [min, max] = signed ? [1n - span, span - 1n] : [0n, span - 2n];
  const edges = [max, min, max / 2n + 1n, 2n ** 53n + 1n].filter((edge) => edge <= max);
  return {
    name: `${signed ? '' : 'u'}int${size * 8}`,
    size,
    min,
    max,
    traits: [...traitIf(size > 1, 'multi-byte'), ...traitIf(size === 8, '64-bit')],
    // A high roll picks an edge value. The roll shrinks to 0, which leaves the ordinary value.
    values: fc.tuple(fc.nat(9), fc.bigInt({ min, max })).map(([roll, value]) => edges[9 - roll] ?? value),
    nullValue: signed ? -span : span - 1n,
    sample: (value, bigEndian) => ({
      value: size === 8 ? String(value) : Number(value),
      bytes: integerBytes(value, size, bigEndian),
      traits: [
        ...traitIf(value < 0, 'negative'),
        ...traitIf(!signed && value >= span / 2n, 'top-bit'),
        ...traitIf(!Number.isSafeInteger(Number(value)), 'wide-integer'),
      ],
    }),
  };
}

function float(size: number): Primitive {
  const any = size === 4 ? fc.float({ noNaN: true }) : fc.double({ noNaN: true });
  return {
    name: size === 4 ? 'float' : 'double',
    size,
    traits: ['multi-byte', 'float'],
    // JSON does not carry the sign of a zero reliably.
    values: fc
      .tuple(fc.boolean(), fc.integer({ min: -8000, max: 8000 }), any)
      .map(([useAny, eighths, value]) => (useAny ? value : eighths / 8) || 0),
    nullValue: Number.NaN,
    sample(held, bigEndian) {
      const value = Number(held);
      const bytes = Buffer.alloc(size);
      if (Number.isNaN(value)) bytes.write(size === 4 ? '7fc0' : '7ff8', 'hex');
      else if (size === 4) bytes.writeFloatBE(value);
      else bytes.writeDoubleBE(value);
      return {
        value: Number.isFinite(value) ? value : String(value),
        bytes: bigEndian ? bytes : bytes.reverse(),
        traits: traitIf(Math.abs(value) === Infinity, 'infinity'),
      };
    },
  };
}

/** Printable ASCII, which shrinks to `A`. */
export const characters = fc.nat(94).map((step) => String.fromCharCode(32 + ((33 + step) % 95)));

/** The `char` type. */
export const CHAR: Primitive = {
  name: 'char',
  size: 1,
  traits: ['char'],
  values: characters.map((character) => BigInt(character.charCodeAt(0))),
  nullValue: 0n,
  sample: (code) => ({
    value: String.fromCharCode(Number(code)),
    bytes: Buffer.of(Number(code)),
    traits: traitIf(code === 32n, 'space'),
  }),
};

/** Every integer type, the simplest first. */
export const INTEGERS = [1, 2, 4, 8].flatMap((size) => [integer(size, false), integer(size, true)]);

/** Every numeric type, the simplest first. */
export const NUMBERS: Primitive[] = [...INTEGERS, float(4), float(8)];
