import type { Json } from '@conformkit/core';
import type { Charset } from '../reference/charsets.js';
import type { Data, Group, NumericArray, Scalar, Text, Type } from '../reference/model.js';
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

function textFlaws({ size, charset }: Text, choices: Choices): Flaw[] {
  const value = textOver(size, charset, choices);
  return [{ trait: 'text-too-long', what: 'longer than its array', value }, ...foreignText(charset)];
}

/** The first character beyond an encoding of single bytes. */
function foreignText({ name, isAssumed }: Charset): Flaw[] {
  const value = { 'US-ASCII': '\u0080', 'ISO-8859-1': '\u0100' }[name];
  if (value === undefined || isAssumed) return [];
  return [{ trait: 'foreign-character', what: `a character that ${name} lacks`, value }];
}

function arrayFlaws({ size, element }: NumericArray, choices: Choices): Flaw[] {
  const form = integerForm(element.primitive.isFloat ? 4 : element.size);
  const zeros: Json[] = new Array(size / element.size).fill(form(0n));
  const flaws = [
    rangeCheck('array-too-long', 'one item too long', [...zeros, form(0n)]),
    rangeCheck('array-too-short', 'one item too short', zeros.slice(1)),
  ];
  if (element.primitive.isFloat) return flaws;
  return [...flaws, integerFlaw(element, choices, (value) => zeros.with(-1, form(value)))];
}

function scalarFlaws(type: Scalar, choices: Choices): Flaw[] {
  if (type.primitive.isFloat) return [];
  const flaws = [integerFlaw(type, choices, integerForm(type.size))];
  return type.optional ? flaws : [...flaws, rangeCheck('required-null', 'null, but is required', null)];
}

/** The ways to spoil a value of a type. */
export function flawsOfValue(type: Type, choices: Choices): Flaw[] {
  switch (type.kind) {
    case 'scalar':
      return scalarFlaws(type, choices);
    case 'text':
      return textFlaws(type, choices);
    case 'array':
      return arrayFlaws(type, choices);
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
    if (size > 2) return foreignText(part.charset);
    const text = textOver(256 ** size - 1, part.charset, choices);
    return [
      { trait: 'data-too-long', what: 'longer than its length can say', value: text },
      ...foreignText(part.charset),
    ];
  }
  const [entry] = value as Json[];
  if (entry === undefined || part.dimension.counts.numInGroup.type.size > 1) return [];
  return [
    { trait: 'too-many-entries', what: 'longer than its count can say', value: new Array(256).fill(entry) },
  ];
}
