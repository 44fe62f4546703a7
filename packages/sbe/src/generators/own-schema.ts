import {
  FileSet,
  type GeneratedCase,
  type Generator,
  InputError,
  type Json,
  type JsonObject,
} from '@conformkit/core';
import fc from 'fast-check';
import { fromJson, toHex } from '../domain/json-values.js';
import { addSchema, asInput } from '../domain/schema-files.js';
import { schemaOf } from '../reference/schema.js';
import { fieldsFor } from './values.js';

/** The features of these values that a codec might get wrong. */
function traitsOf(value: Json, depth = 0): string[] {
  if (value === null) return ['null'];
  if (Array.isArray(value)) {
    const traits: string[] = [];
    const isGroup = value.some((item) => typeof item === 'object');
    if (isGroup) traits.push(depth > 0 ? 'nested-entries' : 'entries');
    if (isGroup && value.length > 1) traits.push('several-entries');
    return [...traits, ...value.flatMap((item) => traitsOf(item, depth + 1))];
  }
  if (typeof value === 'object') return Object.values(value).flatMap((item) => traitsOf(item, depth));
  if (/^-?\d{16,}$/.test(String(value))) return ['wide-integer'];
  return /[^ -~]/.test(String(value)) ? ['non-ascii'] : [];
}

/** Messages for the user's own schemas. The values are drawn first; the reference encodes them. */
export function ownSchemaGenerators(schemaFiles: readonly string[]): Generator[] {
  const messages = schemaFiles.flatMap((file) => {
    const fileSet = new FileSet();
    const model = addSchema(fileSet, file, () => {});
    if (model.messages.length === 0) throw new InputError('this schema has no message', { file });
    const codec = schemaOf(model);
    const shared = { schema: fileSet.nameOf(file), files: fileSet.files() };
    return model.messages.map((block) => {
      const message = block.name;
      const encoded = (fields: JsonObject): string =>
        toHex(asInput(() => codec.encode(message, fromJson(fields))));
      return fieldsFor(block).map((fields) => ({ ...shared, message, fields, hex: encoded(fields) }));
    });
  });
  return (['encode', 'decode'] as const).map((op) => ({
    name: op,
    cases: fc.oneof(...messages).map(({ schema, files, message, fields, hex }): GeneratedCase => {
      const calls = {
        encode: { input: { schema, message, fields }, expected: hex },
        decode: { input: { schema, hex }, expected: { message, fields } },
      };
      return {
        description: `A generated ${message}.`,
        op,
        ...calls[op],
        files,
        specRef: 'SBE 1.0',
        tags: [`message:${message}`],
        traits: traitsOf(fields),
      };
    }),
  }));
}
