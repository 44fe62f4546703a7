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
  /** Its element. Types that it refers to are added to `types`. */
  xml(name: string, attributes: string, types: string[]): string;
  /** What a field of this type must say besides the type's name. */
  fieldAttributes?(name: string): string;
  /** Its value in the `turn`th entry that holds it. */
  sample(turn: number, bigEndian: boolean): Sample;
}

/** One or more values, which the entries of a group take in turn. */
export const turns = <T>(value: fc.Arbitrary<T>): fc.Arbitrary<(turn: number) => T> =>
  fc.tuple(value, fc.array(value, { maxLength: 2 })).map(
    ([first, rest]) =>
      (turn) =>
        rest[(turn % (rest.length + 1)) - 1] ?? first,
  );

/** Mostly `plain`, which is also what it shrinks to. */
export const rarely = <T>(plain: T, other: fc.Arbitrary<T>): fc.Arbitrary<T> =>
  fc.tuple(fc.nat(3), other).map(([roll, value]) => (roll === 3 ? value : plain));

/** One of several kinds. Each may shrink to the first. */
export const kinds = <T>(...options: fc.MaybeWeightedArbitrary<T>[]): fc.Arbitrary<T> =>
  fc.oneof({ withCrossShrink: true }, ...options) as fc.Arbitrary<T>;

/** A number of unused bytes. */
export const gaps = rarely(0, fc.integer({ min: 1, max: 7 }));

/** The trait, if it applies. */
export const when = (applies: unknown, trait: string): string[] => (applies ? [trait] : []);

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
