import type { GeneratedCase, Generator } from '@conformkit/core';
import fc from 'fast-check';
import { caseOf } from './random/case.js';
import { invalidCases } from './random/invalid.js';
import { messageOf } from './random/message.js';
import {
  LAST_VERSION,
  MESSAGE,
  type RandomSchema,
  schemas,
  versionedSchemas,
} from './random/random-schema.js';

function encodeCase(schema: RandomSchema): GeneratedCase {
  const { fields, hex, traits } = messageOf(schema);
  return {
    ...caseOf(schema, traits),
    description: 'A message of a generated schema is encoded.',
    op: 'encode',
    input: { schema: 'schema.xml', message: MESSAGE, fields },
    expected: hex,
  };
}

function decodeCase(schema: RandomSchema, writer = 0, reader = 0): GeneratedCase {
  const { fields, hex, traits } = messageOf(schema, { writer, reader });
  return {
    ...caseOf(schema, traits, reader),
    description: 'A message of a generated schema is decoded.',
    op: 'decode',
    input: { schema: 'schema.xml', hex },
    expected: { message: MESSAGE, fields },
  };
}

const version = fc.nat(LAST_VERSION);

/** Random schemas, each with one message. Nothing here comes from the reference. */
export const generators: Generator[] = [
  { name: 'encode', weight: 3, cases: schemas.map(encodeCase) },
  { name: 'decode', weight: 3, cases: schemas.map((schema) => decodeCase(schema)) },
  {
    name: 'versions',
    weight: 3,
    cases: fc.tuple(version, version, versionedSchemas).map(([writer, reader, schema]) => ({
      ...decodeCase(schema, writer, reader),
      description: `A message of version ${writer} is decoded with version ${reader} of its schema.`,
      specRef: 'SBE 1.0, Schema Extension Mechanism',
    })),
  },
  { name: 'invalid', cases: invalidCases },
];
