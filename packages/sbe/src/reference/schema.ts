import { type DecodedMessage, Decoder } from './codec/decode.js';
import { Encoder } from './codec/encode.js';
import { SbeError, show } from './error.js';
import type { Model } from './model.js';
import { modelOf } from './schema/messages.js';
import { readXmlFile } from './schema/read-file.js';
import { readXml } from './schema/xml.js';

/** A compiled message schema. Its methods throw `SbeError`. */
export interface Schema {
  readonly id: number;
  readonly version: number;
  readonly messages: readonly { name: string; templateId: number }[];
  /** Problems in the schema that did not stop it from loading. */
  readonly warnings: readonly string[];
  /** Encodes a message, named or by templateId, with its header. `version` may be an older one of the schema. */
  encode(
    message: string | number,
    fields: Readonly<Record<string, unknown>>,
    options?: { version?: number },
  ): Uint8Array;
  /** Decodes the message that starts at `offset`. Default: 0. */
  decode(bytes: Uint8Array, offset?: number): DecodedMessage;
  /** Decodes consecutive messages, with no framing between them. */
  decodeAll(bytes: Uint8Array): DecodedMessage[];
}

/** With `allowRequiredNull`, null may be given for a required field. */
export function schemaOf(model: Model, { allowRequiredNull = false } = {}): Schema {
  const encoder = Object.assign(new Encoder(model), { allowRequiredNull });
  const decoder = new Decoder(model);
  const messages = new Map(
    model.messages.flatMap((message) => [message.name, message.id].map((key) => [key, message] as const)),
  );
  return {
    id: model.id,
    version: model.version,
    messages: model.messages.map(({ name, id }) => ({ name, templateId: id })),
    warnings: model.warnings,
    encode(key, fields, { version = model.version } = {}) {
      const message = messages.get(key);
      if (!message) throw new SbeError(`the schema has no message ${show(key)}`);
      if (!Number.isInteger(version) || version < message.sinceVersion || version > model.version) {
        throw new SbeError(
          `expected a version from ${message.sinceVersion} to ${model.version}, found ${show(version)}`,
          { path: message.name },
        );
      }
      return encoder.encode(message, fields, version);
    },
    decode(bytes, offset = 0) {
      if (!(bytes instanceof Uint8Array)) throw new SbeError(`expected a Uint8Array, found ${show(bytes)}`);
      if (!Number.isInteger(offset) || offset < 0 || offset > bytes.length)
        throw new SbeError(`offset ${offset} is outside the bytes`);
      return decoder.decode(bytes, offset);
    },
    decodeAll(bytes) {
      const decoded: DecodedMessage[] = [];
      let offset = 0;
      while (offset < bytes.length) {
        const message = this.decode(bytes, offset);
        decoded.push(message);
        offset += message.length;
      }
      return decoded;
    },
  };
}

export function loadModel(file: string, read = readXmlFile): Model {
  return modelOf(readXml(file, read));
}

/** Reads and compiles an XML schema, with the local files that it includes. Throws `SbeError`. */
export function loadSchema(file: string): Schema {
  return schemaOf(loadModel(file));
}

/** Compiles a schema from its XML text. `file` names it in errors, and includes are found beside it. */
export function parseSchema(xml: string, { file = 'schema.xml' }: { file?: string } = {}): Schema {
  return schemaOf(loadModel(file, (path) => (path === file ? xml : readXmlFile(path))));
}
