import { isJsonObject, type Json, type JsonObject } from '@conformkit/core';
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
  const schema = schemaOf(model, true);

  function echoed([index, ...path]: Json[]): Json {
    const bytes = injected[Number(index)];
    let value: Json | undefined = bytes && toJson(schema.decode(bytes).fields);
    for (const step of path)
      value = Object.hasOwn(Object(value), String(step)) ? Object(value)[String(step)] : undefined;
    if (value === undefined)
      throw new SbeError(`injected message ${Number(index) + 1} has no ${path.join('.')} to echo`);
    return value;
  }

  function filled(value: Json): Json {
    if (Array.isArray(value)) return value.map(filled);
    if (!isJsonObject(value)) return value;
    if (Array.isArray(value.$echo)) return echoed(value.$echo);
    return Object.fromEntries(Object.entries(value).map(([name, item]) => [name, filled(item)]));
  }

  return Buffer.concat(
    replies.map(({ message, fields }) => schema.encode(message, fromJson(filled(fields) as JsonObject))),
  );
}
