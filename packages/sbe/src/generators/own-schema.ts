import { FileSet, type GeneratedCase, type Generator, InputError } from '@conformkit/core';
import { addSchema } from '../domain/schema-files.js';
import type { Message, Model } from '../reference/model.js';
import type { Choices } from './choices/choices.js';
import { chosen } from './choices/chosen.js';
import { MessageWriter } from './message/message-writer.js';
import { seenBy } from './message/versions.js';
import { otherVersion } from './other-version.js';
import { traitIf } from './traits.js';

interface Template {
  model: Model;
  message: Message;
  schema: string;
  files: GeneratedCase['files'];
}

function caseOf(op: 'encode' | 'decode', templates: readonly Template[], choices: Choices): GeneratedCase {
  const { model, message, schema, files } = choices.oneOf('message', templates);
  // Real entries are long, so few messages get tens of thousands of them.
  const countOdds = [0.06, choices.chance('vast', 0.02) ? 0.6 : 0] as const;
  const writer = new MessageWriter(model, { countOdds, lengthOdds: [0.12, 0.05], budget: 8_000_000 });
  const { value: fields, bytes } = writer.message(message, choices);
  const { name } = message;
  const hex = bytes.toString('hex');
  const calls = {
    encode: {
      input: { schema, message: name, fields },
      expected: hex,
      mayReject: writer.hasFullCount || undefined,
    },
    decode: { input: { schema, hex }, expected: { message: name, fields } },
  };
  return {
    description: `A generated ${name}.`,
    op,
    ...calls[op],
    files,
    specRef: 'SBE 1.0',
    tags: [`message:${name}`],
    traits: [...writer.out.traits],
  };
}

function versionsCase(templates: readonly Template[], choices: Choices): GeneratedCase {
  const { model, message, schema, files } = choices.oneOf('message', templates);
  const other = otherVersion(model, message, choices);
  const style = { countOdds: [0.03, 0], lengthOdds: [0.06, 0], budget: 1_000_000 } as const;
  const writer = new MessageWriter({ ...model, version: other.version }, style);
  const { value, bytes } = writer.message(other.message, choices);
  return {
    description: `A ${message.name} of version ${other.version} is decoded with version ${model.version} of its schema.`,
    op: 'decode',
    input: { schema, hex: bytes.toString('hex') },
    expected: { message: message.name, fields: seenBy(message, value) },
    files,
    specRef: 'SBE 1.0, Schema Extension Mechanism',
    tags: [`message:${message.name}`],
    traits: [
      ...writer.out.traits,
      ...traitIf(other.version < model.version, 'older-message'),
      ...traitIf(other.version > model.version, 'newer-message'),
    ],
  };
}

/** Messages for the user's own schemas. The reference reads the layout, and the generator writes the bytes. */
export function ownSchemaGenerators(schemaFiles: readonly string[]): Generator[] {
  const templates = schemaFiles.flatMap((file) => {
    const fileSet = new FileSet();
    const model = addSchema(fileSet, file, () => {});
    if (model.messages.length === 0) throw new InputError('this schema has no message', { file });
    const shared = { model, schema: fileSet.nameOf(file), files: fileSet.files() };
    return model.messages.map((message) => ({ ...shared, message }));
  });
  const sameVersion = (['encode', 'decode'] as const).map((op) => ({
    name: op,
    cases: chosen((choices) => caseOf(op, templates, choices)),
  }));
  return [...sameVersion, { name: 'versions', cases: chosen((choices) => versionsCase(templates, choices)) }];
}
