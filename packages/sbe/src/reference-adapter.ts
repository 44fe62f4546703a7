import type { JsonObject, Reference } from '@conformkit/core';
import type { DecodeInput } from '#schemas/decode-input';
import type { EncodeInput } from '#schemas/encode-input';
import type { RespondInput } from '#schemas/respond-input';
import { fromJson, toHex, toJson } from './domain/json-values.js';
import { type NamedMessage, respond } from './domain/respond.js';
import { SbeError } from './reference/error.js';
import type { Model } from './reference/model.js';
import { loadModel, type Schema, schemaOf } from './reference/schema.js';

let last: { file: string; model: Model; schema: Schema } | undefined;

function loaded(file: string): { model: Model; schema: Schema } {
  if (last?.file !== file) {
    const model = loadModel(file);
    last = { file, model, schema: schemaOf(model) };
  }
  return last;
}

const fromHex = (hex: string): Buffer => Buffer.from(hex, 'hex');

/** The library behind the kit's operations. */
export const reference: Reference = {
  operations: {
    encode: ({ schema, message, fields }: EncodeInput) =>
      toHex(loaded(schema).schema.encode(message, fromJson(fields as JsonObject))),
    decode({ schema, hex }: DecodeInput) {
      const { message, fields } = loaded(schema).schema.decode(fromHex(hex));
      return { message, fields: toJson(fields) };
    },
    respond: ({ schema, injected, replies }: RespondInput) =>
      toHex(respond(loaded(schema).model, injected.map(fromHex), replies as NamedMessage[])),
  },
  isRejection: (error) => error instanceof SbeError,
};
