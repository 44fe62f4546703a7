import type { Scalar, Type } from '../../reference/model.js';
import { PRIMITIVES, type Primitive } from '../../reference/primitives.js';
import type { Choices } from '../choices/choices.js';
import { limitsOf } from '../message/numbers.js';
import { traitIf } from '../traits.js';
import type { Attributes } from './xml.js';

/** A type: what it means, and how a schema says so. */
export interface Declared {
  type: Type;
  traits: string[];
  /** Its element, given its name and any offset. */
  xml(attributes: Attributes): string;
  /** The elements of the types that it refers to. */
  needs?: string[];
  /** Set if a field can name this primitive, and do without the element. */
  primitiveName?: string;
}

/** Draws a type. It is not optional unless `mayBeNull`. */
export type DrawType = (choices: Choices, mayBeNull: boolean) => Declared;

/** A required value of a primitive, with the standard's null. */
export function plainScalar(name: string): Scalar {
  const primitive = PRIMITIVES.get(name) as Primitive;
  const nullValue = primitive.isFloat ? Number.NaN : limitsOf(primitive).nullValue;
  return {
    kind: 'scalar',
    size: primitive.size,
    optional: false,
    primitive,
    nullValue: primitive.size === 8 ? nullValue : Number(nullValue),
  };
}

export const primitiveTraits = ({ primitive: { name, size, isFloat } }: Scalar): string[] => [
  ...traitIf(size > 1, 'multi-byte'),
  ...traitIf(size === 8 && !isFloat, '64-bit'),
  ...traitIf(name.startsWith('int'), 'signed'),
  ...traitIf(isFloat, 'float'),
  ...traitIf(name === 'char', 'char'),
];

/** The traits of the numbers that a schema spells out. */
export const literalTraits = (...literals: (number | bigint | undefined)[]): string[] =>
  literals.flatMap((literal = 0) => [
    ...traitIf(literal < 0, 'negative-literal'),
    ...traitIf(typeof literal === 'bigint' && !Number.isSafeInteger(Number(literal)), 'wide-literal'),
    ...traitIf(typeof literal === 'bigint' && literal >= 2n ** 63n, 'uint64-literal'),
  ]);

/** Mostly none, or a few unused bytes. */
export const drawGap = (choices: Choices, label = 'gap'): number =>
  choices.maybe(label, 0.2, [1, 2, 3, 4, 7]) ?? 0;
