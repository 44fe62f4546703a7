import type { Scalar } from '../../reference/model.js';
import type { Choices } from '../choices/choices.js';
import { drawInteger, limitsOf } from '../message/numbers.js';
import { traitIf } from '../traits.js';
import { type Declared, literalTraits, plainScalar, primitiveTraits } from './declared.js';
import { element, when } from './xml.js';

/** The numeric primitives, the simplest first. Those of 64 bits have the most to go wrong, so they come twice. */
export const NUMBERS = 'uint8 int8 uint16 int16 uint32 int32 uint64 uint64 int64 int64 float double'.split(
  ' ',
);

type Literals = Partial<Record<'nullValue' | 'minValue' | 'maxValue', bigint | number>>;

function integerLiterals(choices: Choices, { primitive }: Scalar, optional: boolean): Literals {
  const { min, max, nullValue: usual } = limitsOf(primitive);
  const nulls = [0n, usual, max, min < 0 ? -1n : max / 2n + 1n];
  const nullValue = choices.maybe('null value', 0.6, optional ? nulls : []);
  if (!choices.chance('range', 0.3)) return { nullValue };
  // With zero as the null, the standard's null is free to be a value.
  if (nullValue === 0n && min === 0n) return { nullValue, minValue: 1n, maxValue: usual };
  const low = drawInteger(choices, 'min', { min, max: max - 2n });
  const high = choices.chance('widest', 0.3) ? max : drawInteger(choices, 'max', { min: low + 2n, max });
  if (nullValue !== undefined && nullValue >= low && nullValue <= high) return { nullValue };
  return {
    nullValue,
    minValue: when(choices.chance('has min', 0.7), low),
    maxValue: when(choices.chance('has max', 0.7), high),
  };
}

function floatLiterals(choices: Choices, optional: boolean): Literals {
  const [minValue, maxValue] =
    choices.maybe('range', 0.12, [[0.5, 1e6] as const, [-0.25, 100] as const]) ?? [];
  return { nullValue: choices.maybe('null value', 0.2, optional ? [-1] : []), minValue, maxValue };
}

/** One number, perhaps with a range, and perhaps with a null of its own. */
export function scalarOf(choices: Choices, name: string, optional: boolean): Declared & { type: Scalar } {
  const plain = plainScalar(name);
  const literals = plain.primitive.isFloat
    ? floatLiterals(choices, optional)
    : integerLiterals(choices, plain, optional);
  const { nullValue, minValue: min, maxValue: max } = literals;
  const hasRange = min !== undefined || max !== undefined;
  const spelledOut = choices.chance('defaults', 0.1);
  const presence = optional ? 'optional' : when(spelledOut, 'required');
  return {
    type: { ...plain, optional, nullValue: nullValue ?? plain.nullValue, min, max },
    traits: [
      ...primitiveTraits(plain),
      ...literalTraits(nullValue, min, max),
      ...traitIf(optional, 'optional'),
      ...traitIf(nullValue !== undefined, 'custom-null'),
      ...traitIf(hasRange, 'range'),
      ...traitIf(spelledOut, 'explicit-default'),
    ],
    xml: (own) =>
      element('type', { ...own, primitiveType: name, length: when(spelledOut, 1), presence, ...literals }),
    primitiveName: when(!optional && !hasRange, name),
  };
}

export const drawScalar = (choices: Choices, mayBeNull: boolean): Declared =>
  scalarOf(choices, choices.oneOf('primitive', NUMBERS), mayBeNull && choices.chance('optional', 0.45));
