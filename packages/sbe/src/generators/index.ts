import type { GeneratedCase, Generator } from '@conformkit/core';
import fc from 'fast-check';
import { caseOf } from './random/case.js';
import { invalidCases } from './random/invalid.js';
import { messageOf } from './random/message.js';
import { extendedTrees, LAST_VERSION, MESSAGE, type Tree, trees } from './random/tree.js';

function encodeCase(tree: Tree): GeneratedCase {
  const { fields, hex, traits } = messageOf(tree);
  return {
    ...caseOf(tree, traits),
    description: 'A message of a generated schema is encoded.',
    op: 'encode',
    input: { schema: 'schema.xml', message: MESSAGE, fields },
    expected: hex,
  };
}

function decodeCase(tree: Tree, writer = 0, reader = 0): GeneratedCase {
  const { fields, hex, traits } = messageOf(tree, writer, reader);
  return {
    ...caseOf(tree, traits, reader),
    description: 'A message of a generated schema is decoded.',
    op: 'decode',
    input: { schema: 'schema.xml', hex },
    expected: { message: MESSAGE, fields },
  };
}

const version = fc.nat(LAST_VERSION);

/** Random schemas, each with one message. Nothing here comes from the reference. */
export const generators: Generator[] = [
  { name: 'encode', weight: 3, cases: trees.map(encodeCase) },
  { name: 'decode', weight: 3, cases: trees.map((tree) => decodeCase(tree)) },
  {
    name: 'versions',
    weight: 3,
    cases: fc.tuple(version, version, extendedTrees).map(([writer, reader, tree]) => ({
      ...decodeCase(tree, writer, reader),
      description: `A message of version ${writer} is decoded with version ${reader} of its schema.`,
      specRef: 'SBE 1.0, Schema Extension Mechanism',
    })),
  },
  { name: 'invalid', cases: invalidCases },
];
