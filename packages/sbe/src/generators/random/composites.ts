import type { JsonObject } from '@conformkit/core';
import fc from 'fast-check';
import { enums, sets } from './choices.js';
import {
  attributeIf,
  type Encoding,
  element,
  gaps,
  integerBytes,
  oneOf,
  perEntry,
  rarely,
  traitIf,
} from './encoding.js';
import { integer } from './primitives.js';
import { arrays, constants, optional, required, texts } from './simple-types.js';

/** A decimal as text that encodes to exactly this mantissa and exponent. */
function spell(mantissa: bigint, exponent: number): string {
  if (exponent === 0) return String(mantissa);
  if (exponent > 0) return `${mantissa}e${exponent}`;
  const digits = String(mantissa < 0 ? -mantissa : mantissa).padStart(1 - exponent, '0');
  return `${mantissa < 0 ? '-' : ''}${digits.slice(0, exponent)}.${digits.slice(exponent)}`;
}

function exponentXml(onWire: boolean, fixed: number): string {
  if (onWire) return '<type name="exponent" primitiveType="int8"/>';
  return `<type name="exponent" primitiveType="int8" presence="constant">${fixed}</type>`;
}

const NULL_EXPONENT = -128;

function decimalsOf(size: number): fc.Arbitrary<Encoding> {
  const mantissa = integer(size, true);
  const values = perEntry(fc.tuple(fc.boolean(), mantissa.values, fc.integer({ min: -9, max: 3 })));
  return fc.tuple(fc.boolean(), fc.boolean(), values).map(([onWire, isOptional, valueAt]) => {
    const fixed = valueAt(0)[2];
    return {
      size: size + Number(onWire),
      traits: [
        ...mantissa.traits,
        'composite',
        'decimal',
        ...traitIf(onWire, 'wire-exponent'),
        ...traitIf(isOptional, 'optional'),
      ],
      xml: (name, attributes) =>
        element('composite', `name="${name}"${attributes}`, [
          `<type name="mantissa" primitiveType="${mantissa.name}"${attributeIf(isOptional, 'presence', 'optional')}/>`,
          exponentXml(onWire, fixed),
        ]),
      sample(entry, bigEndian) {
        const [wantsNull, digits, own] = valueAt(entry);
        const withExponent = (bytes: Buffer, exponent: number): Buffer =>
          onWire ? Buffer.concat([bytes, integerBytes(exponent, 1, bigEndian)]) : bytes;
        if (isOptional && wantsNull) {
          const { bytes } = mantissa.sample(mantissa.nullValue, bigEndian);
          return { value: null, bytes: withExponent(bytes, NULL_EXPONENT), traits: ['null'] };
        }
        const exponent = onWire ? own : fixed;
        const { bytes, traits } = mantissa.sample(digits, bigEndian);
        return { value: spell(BigInt(digits), exponent), bytes: withExponent(bytes, exponent), traits };
      },
    };
  });
}

/** Decimals, with a constant exponent or one on the wire. */
export const decimals = oneOf(decimalsOf(4), decimalsOf(8));

interface Member {
  type: Encoding;
  gap: number;
  isRef: boolean;
}

function compositeOf(drawn: Member[]): Encoding {
  let size = 0;
  const members = drawn.map(({ type, gap, isRef }, index) => {
    const skipped = type.size > 0 ? gap : 0;
    const offset = size + skipped;
    size = offset + type.size;
    return { type, isRef, offset, skipped, key: `m${index}` };
  });
  return {
    size,
    traits: members.flatMap(({ type, isRef, skipped }) => [
      'composite',
      ...type.traits,
      ...traitIf(type.traits.includes('composite'), 'nested-composite'),
      ...traitIf(isRef, 'ref'),
      ...traitIf(skipped, 'member-offset'),
    ]),
    xml(name, attributes, types) {
      const children = members.map(({ type, isRef, offset, skipped, key }) => {
        const place = attributeIf(skipped > 0, 'offset', offset);
        const own = `${name}${key.toUpperCase()}`;
        // Print it under a unique name, so that the types it refers to get unique names too, and then rename it.
        if (!isRef) return type.xml(own, place, types).replace(`name="${own}"`, `name="${key}"`);
        types.push(type.xml(own, '', types));
        return `<ref name="${key}" type="${own}"${place}/>`;
      });
      return element('composite', `name="${name}"${attributes}`, children);
    },
    sample(entry, bigEndian) {
      const bytes = Buffer.alloc(size);
      const value: JsonObject = {};
      const traits = members.flatMap(({ type, offset, key }) => {
        const member = type.sample(entry, bigEndian);
        member.bytes.copy(bytes, offset);
        if (member.value !== undefined) value[key] = member.value;
        return member.traits;
      });
      return { value: value.m0 === null ? null : value, bytes, traits };
    },
  };
}

function compositesOf(...nested: fc.Arbitrary<Encoding>[]): fc.Arbitrary<Encoding> {
  // The first member says whether the composite is null, and the standard is clear on that only for a single value.
  const first = oneOf(required, required, optional).map((type) => ({ type, gap: 0, isRef: false }));
  const type = oneOf(required, optional, texts, arrays, constants, enums, sets, ...nested);
  const member = fc.record({ type, gap: gaps, isRef: rarely(false, fc.constant(true)) });
  return fc
    .tuple(first, fc.array(member, { maxLength: 3 }))
    .map(([head, rest]) => compositeOf([head, ...rest]));
}

/** Composites, two deep at most. */
export const composites = compositesOf(decimals, compositesOf());
