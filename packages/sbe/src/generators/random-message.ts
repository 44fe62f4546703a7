import type { GeneratedCase } from '@conformkit/core';
import type { Message } from '../reference/model.js';
import type { Choices } from './choices/choices.js';
import { MessageWriter, type Style } from './message/message-writer.js';
import { LAST_STAGE } from './schema/block.js';
import { placeOf, type SchemaVersion } from './schema/random-schema.js';

/** A case on a random schema. */
export interface RandomCase extends GeneratedCase {
  /** The traits that the message itself has. The others are those of parts of the schema that it does not use. */
  exercised: string[];
}

/** Unless one is wanted, mostly the last stage, which has every part. */
export const drawStage = (choices: Choices, wanted?: number): number =>
  choices.number('stage', (random) => wanted ?? Math.min(random.nextInt(0, 7), LAST_STAGE));

/** One of a schema's messages. It stays the same one while others are removed. */
export function drawTemplate(choices: Choices, { model: { messages } }: SchemaVersion): Message {
  const slot = choices.number('message', (random) =>
    Number(messages[random.nextInt(0, messages.length - 1)]?.name.at(-1)),
  );
  return messages.find((message) => placeOf(message) === `m${slot}`) ?? (messages[0] as Message);
}

/** Values for a message of a random schema, and their bytes. */
export function drawMessage(choices: Choices, { model }: SchemaVersion, message: Message, style: Style) {
  const writer = new MessageWriter(model, style);
  const { value: fields, bytes, needed } = writer.message(message, choices.at(placeOf(message)));
  return { message, writer, fields, hex: bytes.toString('hex'), needed };
}

export type RandomMessage = ReturnType<typeof drawMessage>;

/** What every case has: the schema's files, and the traits of the schema and the message. */
export function caseOf(
  { files, traits }: SchemaVersion,
  { message, writer }: RandomMessage,
  more: string[] = [],
): Pick<RandomCase, 'files' | 'specRef' | 'traits' | 'exercised'> {
  const own = [...writer.out.traits, ...more];
  const used = new Set(['', message.name, ...message.fields.map(({ name }) => name)]);
  for (const { part, value } of writer.parts) {
    used.add(part.name);
    if ('fields' in part && Object(value).length > 0) for (const { name } of part.fields) used.add(name);
  }
  return {
    files,
    specRef: 'SBE 1.0',
    traits: [...new Set([...own, ...[...traits.values()].flat()])],
    exercised: [...own, ...[...used].flatMap((name) => traits.get(name) ?? [])],
  };
}
