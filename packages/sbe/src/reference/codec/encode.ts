import { SbeError, show, within } from '../error.js';
import {
  type Block,
  type Counters,
  type Data,
  type Group,
  type Message,
  type Model,
  partsOf,
} from '../model.js';
import { bytesOf, type Target, valuesOf, writeMember } from './write-value.js';

const allParts = new WeakMap<Block, readonly { name: string }[]>();

/** Writes messages into one buffer that grows as needed. */
export class Encoder implements Target {
  readonly little: boolean;
  allowRequiredNull = false;
  #bytes = new Uint8Array(1024);
  view = new DataView(this.#bytes.buffer);
  #end = 0;
  #version = 0;

  constructor(private readonly model: Model) {
    this.little = model.littleEndian;
  }

  encode(message: Message, fields: unknown, version: number): Uint8Array {
    this.#end = 0;
    this.#version = version;
    try {
      const { blockLength, numGroups, numVarDataFields } = this.#blockCounts(message);
      const { header, id: schemaId } = this.model;
      this.#counters(header, {
        blockLength,
        numGroups,
        numVarDataFields,
        templateId: message.id,
        schemaId,
        version,
      });
      this.#block(message, fields);
    } catch (error) {
      throw within(message.name, error);
    }
    const bytes = Buffer.allocUnsafe(this.#end);
    bytes.set(this.#bytes.subarray(0, this.#end));
    return bytes;
  }

  /** Appends zeros, and gives where they start. */
  #reserve(size: number): number {
    const at = this.#end;
    this.#end += size;
    if (this.#end > this.#bytes.length) {
      const grown = new Uint8Array(2 * this.#end);
      grown.set(this.#bytes);
      this.#bytes = grown;
      this.view = new DataView(grown.buffer);
    }
    this.#bytes.fill(0, at, this.#end);
    return at;
  }

  #counters({ size, members }: Counters<never>, values: Readonly<Record<string, number>>): void {
    const at = this.#reserve(size);
    for (const member of members) {
      const value = values[member.name];
      if (typeof value === 'number') writeMember(this, at, member, value);
    }
  }

  /** An older block ends where the first field of a later version would start. */
  #blockLength({ blockLength, fields }: Block): number {
    if (this.#version === this.model.version) return blockLength;
    const onWire = fields.filter(({ type }) => type.size > 0);
    const lastIncluded = onWire.findLastIndex(({ sinceVersion }) => sinceVersion <= this.#version);
    return onWire[lastIncluded + 1]?.offset ?? blockLength;
  }

  #blockCounts(block: Block): Record<'blockLength' | 'numGroups' | 'numVarDataFields', number> {
    const count = (parts: (Group | Data)[]): number =>
      parts.reduce((sum, part) => sum + Number(part.sinceVersion <= this.#version), 0);
    return {
      blockLength: this.#blockLength(block),
      numGroups: count(block.groups),
      numVarDataFields: count(block.data),
    };
  }

  #block(block: Block, value: unknown): void {
    let parts = allParts.get(block);
    if (!parts) {
      parts = partsOf(block);
      allParts.set(block, parts);
    }
    const values = valuesOf(value, parts);
    const at = this.#reserve(this.#blockLength(block));
    let index = 0;
    for (const field of block.fields) {
      const given = values[index++];
      if (this.#isInVersion(field, given)) writeMember(this, at, field, given);
    }
    for (; index < parts.length; index++) {
      const part = parts[index] as Group | Data;
      if (!this.#isInVersion(part, values[index])) continue;
      try {
        if ('dimension' in part) this.#group(part, values[index] ?? []);
        else this.#data(part, values[index] ?? '');
      } catch (error) {
        throw within(part.name, error);
      }
    }
  }

  /** Whether the version being written has this part. If not, giving it a value is an error. */
  #isInVersion(part: Pick<Data, 'name' | 'sinceVersion'>, value: unknown): boolean {
    if (this.#version === this.model.version || part.sinceVersion <= this.#version) return true;
    if (value === undefined || value === null || (Array.isArray(value) && value.length === 0)) return false;
    throw new SbeError(
      `it was added in version ${part.sinceVersion}, so version ${this.#version} would lose it`,
      { path: part.name },
    );
  }

  #group(group: Group, entries: unknown): void {
    if (!Array.isArray(entries)) throw new SbeError(`expected an array of entries, found ${show(entries)}`);
    const { blockLength, numGroups, numVarDataFields } = this.#blockCounts(group);
    this.#counters(group.dimension, { blockLength, numGroups, numVarDataFields, numInGroup: entries.length });
    for (let index = 0; index < entries.length; index++) {
      try {
        this.#block(group, entries[index]);
      } catch (error) {
        throw within(index, error);
      }
    }
  }

  #data({ prefix, charset }: Data, value: unknown): void {
    const bytes = bytesOf(value, charset);
    this.#counters(prefix, { length: bytes.length });
    const at = this.#reserve(bytes.length);
    this.#bytes.set(bytes, at);
  }
}
