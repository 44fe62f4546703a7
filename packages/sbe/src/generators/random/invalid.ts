import type { GeneratedCase, Json } from '@conformkit/core';
import fc from 'fast-check';
import { caseOf } from './case.js';
import { enumType, firstValue, setType } from './choices.js';
import type { Encoding } from './encoding.js';
import { nameOf } from './layout.js';
import { messageOf } from './message.js';
import { INTEGERS } from './primitives.js';
import { MESSAGE, type RandomSchema, schemas } from './random-schema.js';
import { textType } from './simple-types.js';

/** A value that its type cannot hold. */
interface InvalidValue {
  trait: string;
  what: string;
  type: Encoding;
  value: Json;
}

// Beyond the width of the type, not merely at its null value, which an encoder need not check.
const outOfRange = fc
  .tuple(fc.constantFrom(...INTEGERS), fc.boolean(), fc.nat(300))
  .map(([primitive, below, by]): InvalidValue => {
    const value = below ? primitive.min - 2n - BigInt(by) : primitive.max + 2n + BigInt(by);
    return {
      trait: 'out-of-range',
      what: `an integer that ${primitive.name} cannot hold`,
      type: {
        size: primitive.size,
        traits: primitive.traits,
        xml: (name) => `<type name="${name}" primitiveType="${primitive.name}"/>`,
        sample: (_, bigEndian) => primitive.sample(0n, bigEndian),
      },
      value: primitive.sample(value, false).value,
    };
  });

const invalidValues = fc.oneof(
  outOfRange,
  fc.integer({ min: 2, max: 10 }).map(
    (length): InvalidValue => ({
      trait: 'text-too-long',
      what: 'a text that is longer than its array',
      type: textType(length, () => 'A'),
      value: 'A'.repeat(length + 1),
    }),
  ),
  fc.constantFrom<InvalidValue>(
    {
      trait: 'unknown-name',
      what: 'a name that its enum lacks',
      type: enumType('uint8', [0], firstValue),
      value: 'Missing',
    },
    {
      trait: 'unknown-name',
      what: 'a choice that its set lacks',
      type: setType(1, [0], () => 0),
      value: ['Missing'],
    },
  ),
);

function badValue(
  schema: RandomSchema,
  name: string,
  { trait, what, value }: Omit<InvalidValue, 'type'>,
): GeneratedCase {
  const { fields, traits } = messageOf(schema);
  return {
    ...caseOf(schema, [...traits, trait]),
    description: `${name} is ${what}.`,
    op: 'encode',
    input: { schema: 'schema.xml', message: MESSAGE, fields: { ...fields, [name]: value } },
    rejects: true,
  };
}

function badBytes(schema: RandomSchema, hex: string, traits: string[], description: string): GeneratedCase {
  return {
    ...caseOf(schema, traits),
    description,
    op: 'decode',
    input: { schema: 'schema.xml', hex },
    rejects: true,
  };
}

const badFields = fc.tuple(schemas, invalidValues).map(([{ root, ...schema }, invalid]) => {
  const fields = [...root.fields, { type: invalid.type, gap: 0, since: 0 }];
  return badValue({ ...schema, root: { ...root, fields } }, nameOf('', 'F', root.fields.length), invalid);
});

const longData = schemas.map(({ root, ...schema }) => {
  const data = [...root.data, { lengthSize: 1, isText: true, textAt: () => '', since: 0 }];
  return badValue({ ...schema, root: { ...root, data } }, nameOf('', 'D', root.data.length), {
    trait: 'data-too-long',
    what: 'longer than its 8-bit length can say',
    value: 'A'.repeat(256),
  });
});

// The cut always removes some data, since a decoder need not notice that only padding is missing.
const truncated = fc.tuple(schemas, fc.nat(40)).map(([schema, more]) => {
  const { hex, needed, traits } = messageOf(schema);
  const kept = needed - 1 - (more % (needed - 1));
  return badBytes(
    schema,
    hex.slice(0, kept * 2),
    [...traits, 'truncated'],
    `The message ends after ${kept} of its ${hex.length / 2} bytes.`,
  );
});

const unknownTemplate = schemas.map((schema) => {
  const { hex, traits } = messageOf(schema, { templateId: 2 });
  return badBytes(
    schema,
    hex,
    [...traits, 'unknown-template'],
    'The schema has no message with this templateId.',
  );
});

/** Cases with exactly one thing wrong. */
export const invalidCases = fc.oneof(
  { arbitrary: badFields, weight: 4 },
  { arbitrary: truncated, weight: 4 },
  longData,
  unknownTemplate,
);
