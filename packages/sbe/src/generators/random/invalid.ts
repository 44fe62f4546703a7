import type { GeneratedCase, Json } from '@conformkit/core';
import fc from 'fast-check';
import { caseOf } from './case.js';
import { enumType, setType } from './choices.js';
import type { Encoding } from './encoding.js';
import { nameOf } from './layout.js';
import { messageOf } from './message.js';
import { INTEGERS } from './primitives.js';
import { textType } from './simple-types.js';
import { MESSAGE, type Tree, trees } from './tree.js';

/** A value that its type cannot hold. */
interface Misfit {
  trait: string;
  what: string;
  type: Encoding;
  value: Json;
}

// Beyond the width of the type, not merely at its null value, which an encoder need not check.
const outOfRange = fc
  .tuple(fc.constantFrom(...INTEGERS), fc.boolean(), fc.nat(300))
  .map(([primitive, below, by]): Misfit => {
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

const misfits = fc.oneof(
  outOfRange,
  fc.integer({ min: 2, max: 10 }).map(
    (length): Misfit => ({
      trait: 'text-too-long',
      what: 'a text that is longer than its array',
      type: textType(length, () => 'A'),
      value: 'A'.repeat(length + 1),
    }),
  ),
  fc.constantFrom<Misfit>(
    {
      trait: 'unknown-name',
      what: 'a name that its enum lacks',
      type: enumType(1, [0], () => 0),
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

function badValue(tree: Tree, name: string, { trait, what, value }: Omit<Misfit, 'type'>): GeneratedCase {
  const { fields, traits } = messageOf(tree);
  return {
    ...caseOf(tree, [...traits, trait]),
    description: `${name} is ${what}.`,
    op: 'encode',
    input: { schema: 'schema.xml', message: MESSAGE, fields: { ...fields, [name]: value } },
    rejects: true,
  };
}

function badBytes(tree: Tree, hex: string, traits: string[], description: string): GeneratedCase {
  return {
    ...caseOf(tree, traits),
    description,
    op: 'decode',
    input: { schema: 'schema.xml', hex },
    rejects: true,
  };
}

const badFields = fc.tuple(trees, misfits).map(([{ root, ...tree }, misfit]) => {
  const fields = [...root.fields, { type: misfit.type, gap: 0, since: 0 }];
  return badValue({ ...tree, root: { ...root, fields } }, nameOf('', 'F', root.fields.length), misfit);
});

const longData = trees.map(({ root, ...tree }) => {
  const data = [...root.data, { lengthSize: 1, isText: true, textAt: () => '', since: 0 }];
  return badValue({ ...tree, root: { ...root, data } }, nameOf('', 'D', root.data.length), {
    trait: 'data-too-long',
    what: 'longer than its 8-bit length can say',
    value: 'A'.repeat(256),
  });
});

// The cut always takes a byte that holds something: a decoder need not miss padding.
const truncated = fc.tuple(trees, fc.nat(40)).map(([tree, more]) => {
  const { hex, needed, traits } = messageOf(tree);
  const kept = needed - 1 - (more % (needed - 1));
  return badBytes(
    tree,
    hex.slice(0, kept * 2),
    [...traits, 'truncated'],
    `The message ends after ${kept} of its ${hex.length / 2} bytes.`,
  );
});

const unknownTemplate = trees.map((tree) => {
  const { hex, traits } = messageOf(tree, 0, 0, 2);
  return badBytes(
    tree,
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
