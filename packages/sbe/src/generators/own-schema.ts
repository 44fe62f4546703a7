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

/** What in the values could trip a codec. */
function traitsOf(value: Json, depth = 0): string[] {
  if (value === null) return ['null'];
  if (Array.isArray(value)) {
    const isGroup = value.some((item) => typeof item === 'object');
    const own = isGroup
      ? [depth > 0 ? 'nested-entries' : 'entries', ...(value.length > 1 ? ['several-entries'] : [])]
      : [];
    return [...own, ...value.flatMap((item) => traitsOf(item, depth + 1))];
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
  return ['encode', 'decode'].map((op) => ({
    name: op,
    cases: fc.oneof(...messages).map(
      ({ schema, files, message, fields, hex }): GeneratedCase => ({
        description: `A generated ${message}.`,
        op,
        ...(op === 'encode'
          ? { input: { schema, message, fields }, expected: hex }
          : { input: { schema, hex }, expected: { message, fields } }),
        files,
        specRef: 'SBE 1.0',
        tags: [`message:${message}`],
        traits: traitsOf(fields),
      }),
    ),
  }));
}
