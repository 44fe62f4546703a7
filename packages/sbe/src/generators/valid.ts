import type { Message } from '../reference/model.js';
import type { Choices } from './choices/choices.js';
import type { Style } from './message/message-writer.js';
import { additionsOf, canFollow, seenBy } from './message/versions.js';
import { caseOf, drawMessage, drawStage, drawTemplate, type RandomCase } from './random-message.js';
import type { RandomSchema, SchemaVersion } from './schema/random-schema.js';
import { traitIf } from './traits.js';

/** The budget is enough for 65536 entries of one small number. */
const STYLE: Style = {
  countOdds: [0.06, 0.06],
  lengthOdds: [0.15, 0.03],
  budget: 1_200_000,
  shortGroupBudget: 160_000,
};

export function encodeCase(schema: RandomSchema, choices: Choices): RandomCase {
  const version = schema(drawStage(choices));
  const drawn = drawMessage(choices, version, drawTemplate(choices, version), STYLE);
  return {
    ...caseOf(version, drawn),
    description: 'A message of a generated schema is encoded.',
    op: 'encode',
    input: { schema: 'schema.xml', message: drawn.message.name, fields: drawn.fields },
    expected: drawn.hex,
    mayReject: drawn.writer.hasFullCount || undefined,
  };
}

const sameAs = (message: Message, { model }: SchemaVersion): Message =>
  model.messages.find(({ name }) => name === message.name) as Message;

function readCase(choices: Choices, writer: SchemaVersion, reader: SchemaVersion, traits: string[]) {
  const isUntidy = choices.chance('untidy', 0.3);
  const drawn = drawMessage(choices, writer, drawTemplate(choices, writer), { ...STYLE, isUntidy });
  const fields = writer === reader ? drawn.fields : seenBy(sameAs(drawn.message, reader), drawn.fields);
  const ofWriter = writer.traits.get('') ?? [];
  return {
    ...caseOf(reader, drawn, [...traits, ...ofWriter, ...traitIf(isUntidy, 'ignored-bytes')]),
    op: 'decode',
    input: { schema: 'schema.xml', hex: drawn.hex },
    expected: { message: drawn.message.name, fields },
  };
}

export function decodeCase(schema: RandomSchema, choices: Choices): RandomCase {
  const version = schema(drawStage(choices));
  return {
    ...readCase(choices, version, version, []),
    description: 'A message of a generated schema is decoded.',
  };
}

/** The older and the newer stage. They are the same only after shrinking, for a bug that needs no second version. */
const STAGES = [
  [0, 1],
  [0, 2],
  [0, 2],
  [1, 2],
] as const;

export function versionsCase(schema: RandomSchema, choices: Choices): RandomCase {
  const [from, to] = choices.maybe('stages', 1, STAGES) ?? [0, 0];
  const [older, newer] = [schema(from), schema(to)];
  const before = drawTemplate(choices, older);
  const after = sameAs(before, newer);
  // A decoder that is told how many groups there are may try to skip those that it does not know.
  const mayGrow = older.model.header.counts.numGroups === undefined;
  const isNewer = choices.chance('newer message', 0.6) && canFollow(before, after, mayGrow);
  const [writer, reader] = isNewer ? [newer, older] : [older, newer];
  const traits = [
    ...traitIf(from < to, isNewer ? 'newer-message' : 'older-message'),
    ...additionsOf(before, after),
  ];
  return {
    ...readCase(choices, writer, reader, traits),
    description: `A message of version ${writer.model.version} is decoded with version ${reader.model.version} of its schema.`,
    specRef: 'SBE 1.0, Schema Extension Mechanism',
  };
}
