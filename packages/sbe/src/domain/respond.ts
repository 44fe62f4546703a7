import { isJsonObject, type Json, type JsonObject } from '@conformkit/core';
import { own } from '../reference/codec/write-value.js';
import { SbeError } from '../reference/error.js';
import type { Model } from '../reference/model.js';
import { schemaOf } from '../reference/schema.js';
import { fromJson, toJson } from './json-values.js';

export type NamedMessage = { message: string; fields: JsonObject };

/** A reply's values, with each `$echo` replaced by what it points at in the fields of an injected message. */
export function withEchoes(value: Json, fieldsOf: (index: number) => JsonObject | undefined): Json {
  if (Array.isArray(value)) return value.map((item) => withEchoes(item, fieldsOf));
  if (!isJsonObject(value)) return value;
  if (!Array.isArray(value.$echo))
    return Object.fromEntries(
      Object.entries(value).map(([name, item]) => [name, withEchoes(item, fieldsOf)]),
    );
  const [index, ...path] = value.$echo;
  let echoed: Json | undefined = fieldsOf(Number(index));
  for (const step of path) echoed = own(Object(echoed), String(step)) as Json | undefined;
  if (echoed === undefined)
    throw new SbeError(`injected message ${Number(index) + 1} has no ${path.join('.')} to echo`);
  return echoed;
}

/** Encodes the replies, with their echoes. */
export function respond(
  model: Model,
  injected: readonly Uint8Array[],
  replies: readonly NamedMessage[],
): Uint8Array {
  const schema = schemaOf(model, { allowRequiredNull: true });

  function fieldsOf(index: number): JsonObject | undefined {
    const bytes = injected[index];
    return bytes && toJson(schema.decode(bytes).fields);
  }

  return Buffer.concat(
    replies.map(({ message, fields }) =>
      schema.encode(message, fromJson(withEchoes(fields, fieldsOf) as JsonObject)),
    ),
  );
}
