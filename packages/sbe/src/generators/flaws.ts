import type { Json } from '@conformkit/core';
import type { Charset } from '../reference/charsets.js';
import type { Data, Group, Scalar, Type } from '../reference/model.js';
import type { Choices } from './choices/choices.js';
import { spell } from './message/value-writer.js';

/** A value that does not fit its place, by as little as possible. */
export interface Flaw {
  trait: string;
  what: string;
  value: Json;
  /** Whether a typed setter could not even be given the value. */
  isRangeCheck?: boolean;
}

/** Beyond the width of the type, not merely at its null value, which an encoder need not check. */
function beyond({ size, primitive }: Scalar, choices: Choices): bigint {
  const span = 1n << BigInt(8 * size);
  const lowest = primitive.name.startsWith('u') ? 0n : -span / 2n;
  return choices.oneOf('beyond', [lowest + span, lowest - 1n, span + 1n]);
}

/** Text of more than `size` bytes. If the encoding allows, it may have fewer characters than that. */
function textOver(size: number, charset: Charset, choices: Choices): string {
  const isWide = charset.name === 'UTF-8' && !charset.isAssumed && choices.chance('wide', 0.6);
  return isWide ? 'é'.repeat((size >> 1) + 1) : 'A'.repeat(Math.floor(size / charset.unit) + 1);
}

const rangeCheck = (trait: string, what: string, value: Json): Flaw => ({
  trait,
  what,
  value,
  isRangeCheck: true,
});

function integerFlaw(type: Scalar, choices: Choices, form: (value: bigint) => Json): Flaw {
  return rangeCheck('out-of-range', `more than ${type.primitive.name} can hold`, form(beyond(type, choices)));
}

const integerForm = (size: number) => (value: bigint) => (size === 8 ? String(value) : Number(value));

/** The ways to spoil a value of a type. */
export function flawsOfValue(type: Type, choices: Choices): Flaw[] {
  switch (type.kind) {
    case 'scalar':
      return type.primitive.isFloat ? [] : [integerFlaw(type, choices, integerForm(type.size))];
    case 'text':
      return [
        {
          trait: 'text-too-long',
          what: 'longer than its array',
          value: textOver(type.size, type.charset, choices),
        },
      ];
    case 'array': {
      const zeros = new Array(type.size / type.element.size).fill(integerForm(type.element.size)(0n));
      if (type.element.primitive.isFloat) return [];
      return [
        integerFlaw(type.element, choices, (value) => zeros.with(-1, integerForm(type.element.size)(value))),
      ];
    }
    case 'enum':
      return [rangeCheck('unknown-name', 'a name that its enum lacks', 'Missing')];
    case 'set':
      return [rangeCheck('unknown-name', 'a choice that its set lacks', ['Missing'])];
    case 'composite': {
      if (type.decimal?.exponent.type.kind !== 'constant') return [];
      const exponent = Number(type.decimal.exponent.type.value);
      return [
        integerFlaw(type.decimal.mantissa.type, choices, (value) => spell(value, exponent)),
        rangeCheck('lost-digit', 'finer than its exponent allows', spell(15n, exponent - 1)),
      ];
    }
    case 'constant':
      return [];
  }
}

/** The ways to spoil a group or var-data that has this value. */
export function flawsOfPart(part: Group | Data, value: Json, choices: Choices): Flaw[] {
  if ('prefix' in part) {
    const { size } = part.prefix.counts.length.type;
    if (size > 2) return [];
    const text = textOver(256 ** size - 1, part.charset, choices);
    return [{ trait: 'data-too-long', what: 'longer than its length can say', value: text }];
  }
  const [entry] = value as Json[];
  if (entry === undefined || part.dimension.counts.numInGroup.type.size > 1) return [];
  return [
    { trait: 'too-many-entries', what: 'longer than its count can say', value: new Array(256).fill(entry) },
  ];
}
