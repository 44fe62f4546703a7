import type { Json } from '@conformkit/core';
import fc from 'fast-check';

/** One value and its bytes. A constant has neither. */
export interface Sample {
  value?: Json;
  bytes: Buffer;
  traits: string[];
}

/** A type together with the values that it takes, so that both shrink as one. */
export interface Encoding {
  size: number;
  traits: string[];
  /** Its XML element. Types that it refers to are added to `types`. */
  xml(name: string, attributes: string, types: string[]): string;
  /** What a field of this type must say besides the type's name. */
  fieldAttributes?(name: string): string;
  /** Its value in the group entry with this index. Outside a group, the index is 0. */
  sample(entry: number, bigEndian: boolean): Sample;
}

/** One to three values, as a function from the index of a group entry to its value. The values repeat in a cycle. */
export function perEntry<T>(value: fc.Arbitrary<T>): fc.Arbitrary<(entry: number) => T> {
  return fc.tuple(value, fc.array(value, { maxLength: 2 })).map(([first, rest]) => {
    const values = [first, ...rest];
    return (entry) => values[entry % values.length] as T;
  });
}

/** Mostly `plain`, which is also what it shrinks to. */
export const rarely = <T>(plain: T, other: fc.Arbitrary<T>): fc.Arbitrary<T> =>
  fc.tuple(fc.nat(3), other).map(([roll, value]) => (roll === 3 ? value : plain));

/** Like `fc.oneof`, but a value from any option may shrink to the first option. */
export const oneOf = <T>(...options: fc.MaybeWeightedArbitrary<T>[]): fc.Arbitrary<T> =>
  fc.oneof({ withCrossShrink: true }, ...options) as fc.Arbitrary<T>;

/** A number of unused bytes. */
export const gaps = rarely(0, fc.integer({ min: 1, max: 7 }));

/** The trait, if it applies. */
export const traitIf = (applies: unknown, trait: string): string[] => (applies ? [trait] : []);

/** An XML attribute with a space before it, or nothing if it does not apply. */
export const attributeIf = (applies: boolean, name: string, value: string | number): string =>
  applies ? ` ${name}="${value}"` : '';

/** An element with its children indented. */
export const element = (tag: string, attributes: string, children: string[]): string =>
  [
    `<${`${tag} ${attributes}`.trim()}>`,
    ...children.map((child) => child.replace(/^/gm, '  ')),
    `</${tag}>`,
  ].join('\n');

/** An integer in two's complement. */
export function integerBytes(value: bigint | number, size: number, bigEndian: boolean): Buffer {
  const digits = BigInt.asUintN(size * 8, BigInt(value)).toString(16);
  const bytes = Buffer.from(digits.padStart(size * 2, '0'), 'hex');
  return bigEndian ? bytes : bytes.reverse();
}

/** The name of the unsigned type of `size` bytes. */
export const unsigned = (size: number): string => `uint${size * 8}`;
