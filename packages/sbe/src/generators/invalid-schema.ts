import { INVALID_SCHEMA } from '../domain/tags.js';
import type { Choices } from './choices/choices.js';
import { putInteger } from './message/numbers.js';
import type { RandomCase } from './random-message.js';
import { drawDocument } from './schema/document.js';
import { element, when } from './schema/xml.js';
import { SCHEMA_FLAWS } from './schema-flaws.js';
import { traitIf } from './traits.js';

/** Room for the fields of any flaw, as if a later version had made the block longer. */
const BLOCK_LENGTH = 24;

const countersOf = (name: string, members: string[]): string =>
  element(
    'composite',
    { name },
    members.map((member) => element('type', { name: member, primitiveType: 'uint16' })),
  );

const STANDARD_TYPES = [
  countersOf('messageHeader', ['blockLength', 'templateId', 'schemaId', 'version']),
  countersOf('groupSizeEncoding', ['blockLength', 'numInGroup']),
];

function hexOf(words: number[], littleEndian: boolean): string {
  const bytes = Buffer.alloc(2 * words.length);
  for (const [index, word] of words.entries())
    putInteger(bytes.subarray(2 * index, 2 * index + 2), word, littleEndian);
  return bytes.toString('hex');
}

/**
 * A message that uses the one flawed part of its schema, and that a decoder could read if it overlooked the flaw.
 * With `isTwin`, the flaw is put right and nothing else changes.
 */
export function invalidSchemaCase(choices: Choices, isTwin = false): RandomCase {
  const [trait, flaw] = choices.oneOf('flaw', Object.entries(SCHEMA_FLAWS));
  const size = choices.oneOf('size', [1, 2, 4, 8]);
  const or = <T>(wrong: T, right: T): T => (isTwin ? right : wrong);
  const {
    types = [],
    parts,
    block,
    root,
    other,
  } = flaw.pieces({ primitiveType: `uint${8 * size}`, size, or });
  const isInGroup = choices.chance('in group', 0.4);
  const isBig = choices.chance('big-endian', 0.3);
  const id = 1 + choices.upTo('schema id', 999);
  const document = drawDocument(choices.at('x0'));
  const messageOf = (own: object): string =>
    isInGroup
      ? element(document.messageTag, { ...own }, [
          element('group', { name: 'Outer', id: 8, ...block }, parts),
        ])
      : element(document.messageTag, { ...own, ...block }, parts);
  const messages = [messageOf({ name: 'Sample', id: 1 }), ...(other ? [messageOf(other)] : [])];
  const attributes = { id, version: 0, byteOrder: when(isBig, 'bigEndian'), ...root };
  const start = isInGroup ? [0, 1, id, 1, BLOCK_LENGTH, 1] : [BLOCK_LENGTH, 1, id, 1];
  const emptyGroup = parts.some((part) => part.startsWith('<group')) ? [1, 0] : [];
  const hex = hexOf([...start, ...new Array(BLOCK_LENGTH / 2).fill(0), ...emptyGroup], !isBig);
  const traits = [trait, ...document.traits, ...traitIf(isInGroup, 'group'), ...traitIf(isBig, 'big-endian')];
  return {
    description: `The schema is invalid: ${flaw.what}.`,
    op: 'decode',
    input: { schema: 'schema.xml', hex },
    files: document.files(attributes, [...STANDARD_TYPES, ...types], messages),
    rejects: true,
    specRef: 'SBE 1.0, Message Schema',
    tags: [INVALID_SCHEMA],
    traits,
    exercised: traits,
  };
}
