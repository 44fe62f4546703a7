import { isJsonObject, type Json, type JsonObject, type Sample } from '@conformkit/core';
import { fromJson, toHex, toJson } from '../domain/json-values.js';
import { type NamedMessage, respond } from '../domain/respond.js';
import { modelIn } from '../domain/schema-files.js';
import { SbeError } from '../reference/error.js';
import type { Model } from '../reference/model.js';
import { type Schema, schemaOf } from '../reference/schema.js';

/** A message of a sample. One that the sample gives as bytes has a version. */
export type Values = NamedMessage & { version?: number };

export const inputOf = (sample: Sample): JsonObject => (isJsonObject(sample.input) ? sample.input : {});
export const listOf = (value: Json | undefined): Json[] => (Array.isArray(value) ? value : []);

export const withInput = (sample: Sample, change: JsonObject): Sample => ({
  ...sample,
  input: { ...inputOf(sample), ...change },
});

export const isNamedMessage = (value: Json): value is NamedMessage =>
  isJsonObject(value) && typeof value.message === 'string' && isJsonObject(value.fields);

/** The result of a step, or nothing if the reference rejects it. */
export function unlessRejected<T>(step: () => T): T | undefined {
  try {
    return step();
  } catch (error) {
    if (error instanceof SbeError) return undefined;
    throw error;
  }
}

const codecs = new WeakMap<Model, Schema>();

function codecOf(model: Model): Schema {
  const codec = codecs.get(model) ?? schemaOf(model);
  codecs.set(model, codec);
  return codec;
}

export function encoded(
  model: Model,
  { message, fields, version = model.version }: Values,
): string | undefined {
  const options = { version: Math.min(version, model.version) };
  return unlessRejected(() => toHex(codecOf(model).encode(message, fromJson(fields), options)));
}

export function decoded(model: Model, hex: string): Values | undefined {
  const found = unlessRejected(() => codecOf(model).decode(Buffer.from(hex, 'hex')));
  return found && { message: found.message, fields: toJson(found.fields), version: found.version };
}

/** The messages that a sample gives as hex. */
export function hexesIn(sample: Sample): string[] {
  const { hex, injected } = inputOf(sample);
  return [hex, ...listOf(injected)].filter((item) => typeof item === 'string');
}

/** The messages that a sample gives as values. */
export const valuesIn = (sample: Sample): NamedMessage[] =>
  [sample.input, ...listOf(inputOf(sample).replies)].filter(isNamedMessage);

/** All messages of a sample that can be read: those of `hexesIn`, then those of `valuesIn`. */
export const messagesIn = (sample: Sample, model: Model): Values[] => [
  ...hexesIn(sample).flatMap((hex) => decoded(model, hex) ?? []),
  ...valuesIn(sample),
];

/**
 * Edits each message of `messagesIn`. Bytes are read with the schema `from` and written with `to`. They stay as they
 * are if that fails, or if `edit` gives the message back.
 */
export function mapMessages(
  sample: Sample,
  { from, to }: { from: Model; to: Model },
  edit: (values: Values, index: number) => Values,
): Sample {
  let index = 0;
  function editHex(hex: Json): Json {
    const before = decoded(from, String(hex));
    const after = before && edit(before, index++);
    if (!after || after === before) return hex;
    return encoded(to, after) ?? hex;
  }
  function editValues(values: NamedMessage): NamedMessage {
    const { message, fields } = edit(values, index++);
    return { message, fields };
  }
  const { hex, injected, replies } = inputOf(sample);
  if (hex !== undefined) return withInput(sample, { hex: editHex(hex) });
  if (isNamedMessage(sample.input)) return withInput(sample, editValues(sample.input));
  return withInput(sample, {
    injected: listOf(injected).map(editHex),
    replies: listOf(replies).filter(isNamedMessage).map(editValues),
  });
}

/** Whether the reference accepts a sample. */
export function isValid(sample: Sample): boolean {
  const model = modelIn(sample);
  if (!model || !hexesIn(sample).every((hex) => decoded(model, hex))) return false;
  if (sample.op !== 'respond')
    return valuesIn(sample).every((values) => encoded(model, values) !== undefined);
  const injected = hexesIn(sample).map((hex) => Buffer.from(hex, 'hex'));
  return unlessRejected(() => respond(model, injected, valuesIn(sample))) !== undefined;
}

/** Whether encoding the values of a sample's bytes gives these bytes again. */
export function isCanonical(sample: Sample, model: Model): boolean {
  return hexesIn(sample).every((hex) => {
    const values = decoded(model, hex);
    return values !== undefined && encoded(model, values) === hex.toLowerCase();
  });
}
