import { isJsonObject, type Json, type JsonObject } from '@conformkit/core';
import { own } from '../reference/codec/write-value.js';
import { SbeError } from '../reference/error.js';
import type { Model } from '../reference/model.js';
import { schemaOf } from '../reference/schema.js';
import { fromJson, toJson } from './json-values.js';

export type NamedMessage = { message: string; fields: JsonObject };

/** Encodes the replies, with each `$echo` replaced by what it points at in the injected messages. */
export function respond(
  model: Model,
  injected: readonly Uint8Array[],
  replies: readonly NamedMessage[],
): Uint8Array {
  const schema = schemaOf(model, { allowRequiredNull: true });

  function echoed([index, ...path]: Json[]): Json {
    const bytes = injected[Number(index)];
    let value: Json | undefined = bytes && toJson(schema.decode(bytes).fields);
    for (const step of path) value = own(Object(value), String(step)) as Json | undefined;
    if (value === undefined)
      throw new SbeError(`injected message ${Number(index) + 1} has no ${path.join('.')} to echo`);
    return value;
  }

  function withEchoes(value: Json): Json {
    if (Array.isArray(value)) return value.map(withEchoes);
    if (!isJsonObject(value)) return value;
    if (Array.isArray(value.$echo)) return echoed(value.$echo);
    return Object.fromEntries(Object.entries(value).map(([name, item]) => [name, withEchoes(item)]));
  }

  return Buffer.concat(
    replies.map(({ message, fields }) => schema.encode(message, fromJson(withEchoes(fields) as JsonObject))),
  );
}
