import { SbeError, within } from '../error.js';
import type { Block, Counters, Data, Fields, Group, Message, Model, Value } from '../model.js';
import { Cursor } from './cursor.js';
import { bytesAt, readerOf, textOf } from './read-value.js';
import { recordReader } from './record.js';

export interface DecodedMessage {
  /** The message's name. */
  message: string;
  templateId: number;
  /** The version of the schema that wrote it. */
  version: number;
  fields: Fields;
  /** Its length in bytes, including the header. */
  length: number;
}

/** Entries of no bytes cannot be checked against the bytes left, so a message may have only this many. */
const MAX_EMPTY_ENTRIES = 2 ** 16;
const MAX_UNKNOWN_DEPTH = 64;
const UNKNOWN_BLOCK: Block = { blockLength: 0, fields: [], groups: [], data: [] };

/** How a block of one version is read. */
interface BlockReader {
  /** The smallest block length that holds its fields. */
  minLength: number;
  read(view: DataView, at: number): Fields;
  groups: Group[];
  data: Data[];
}

/** The size of a block, as its header or dimensions give it. */
interface BlockCounts {
  blockLength: number;
  numGroups: number;
  numVarDataFields: number;
}

function blockReaderFor(block: Block, version: number, little: boolean): BlockReader {
  const isInVersion = ({ sinceVersion }: { sinceVersion: number }): boolean => sinceVersion <= version;
  const absent = (): null => null;
  const slots = [
    ...block.fields.map((field) => ({
      ...field,
      read: isInVersion(field) ? readerOf(field.type, little) : absent,
    })),
    ...block.groups.map((group) => ({
      name: group.name,
      offset: 0,
      read: isInVersion(group) ? absent : (): Value => [],
    })),
    ...block.data.map(({ name }) => ({ name, offset: 0, read: absent })),
  ];
  const lastOnWire = block.fields.findLast((field) => isInVersion(field) && field.type.size > 0);
  const minLength = lastOnWire ? lastOnWire.offset + lastOnWire.type.size : 0;
  return {
    minLength,
    read: recordReader(slots),
    groups: block.groups.filter(isInVersion),
    data: block.data.filter(isInVersion),
  };
}

/** Reads messages of any version of a schema. */
export class Decoder {
  readonly #messages: Map<number, Message>;
  readonly #readers = new Map<Block, BlockReader[]>();
  #cursor = new Cursor(new Uint8Array(), true);
  #version = 0;
  #emptyEntries = 0;
  #unknownDepth = 0;

  constructor(private readonly model: Model) {
    this.#messages = new Map(model.messages.map((message) => [message.id, message]));
  }

  decode(bytes: Uint8Array, offset: number): DecodedMessage {
    const { header, id, littleEndian } = this.model;
    const cursor = this.#cursor.bytes === bytes ? this.#cursor : new Cursor(bytes, littleEndian);
    cursor.at = offset;
    cursor.take(header.size, 'the message header');
    const schemaId = cursor.count(offset, header.counts.schemaId);
    if (schemaId !== id)
      throw new SbeError(`the header has schemaId ${schemaId}, but the schema's id is ${id}`, { offset });
    const templateId = cursor.count(offset, header.counts.templateId);
    const message = this.#messages.get(templateId);
    if (!message) throw new SbeError(`the schema has no message with templateId ${templateId}`, { offset });
    const version = cursor.count(offset, header.counts.version);
    this.#cursor = cursor;
    this.#version = Math.max(0, Math.min(version, this.model.version));
    this.#emptyEntries = 0;
    this.#unknownDepth = 0;
    try {
      const reader = this.#reader(message);
      const fields = this.#block(reader, this.#sizes(header, offset, reader));
      return { message: message.name, templateId, version, fields, length: cursor.at - offset };
    } catch (error) {
      throw within(message.name, error);
    }
  }

  #reader(block: Block): BlockReader {
    let readers = this.#readers.get(block);
    if (!readers) {
      readers = [];
      this.#readers.set(block, readers);
    }
    const age = this.model.version - this.#version;
    readers[age] ??= blockReaderFor(block, this.#version, this.model.littleEndian);
    return readers[age];
  }

  #sizes({ counts }: Counters<'blockLength'>, at: number, reader: BlockReader): BlockCounts {
    const cursor = this.#cursor;
    const blockLength = cursor.count(at, counts.blockLength);
    return {
      blockLength,
      numGroups: counts.numGroups ? cursor.count(at, counts.numGroups) : reader.groups.length,
      numVarDataFields: counts.numVarDataFields
        ? cursor.count(at, counts.numVarDataFields)
        : reader.data.length,
    };
  }

  #block(reader: BlockReader, sizes: BlockCounts): Fields {
    const cursor = this.#cursor;
    if (sizes.blockLength < reader.minLength) {
      throw new SbeError(
        `blockLength ${sizes.blockLength} is less than the ${reader.minLength} bytes of its fields`,
        { offset: cursor.at },
      );
    }
    const fields = reader.read(cursor.view, cursor.take(sizes.blockLength, 'the block'));
    let part: Group | Data | undefined;
    try {
      for (part of reader.groups) fields[part.name] = this.#group(part, part.dimension);
      for (let extra = reader.groups.length; extra < sizes.numGroups; extra++) this.#skipGroup();
      for (part of reader.data) fields[part.name] = textOf(this.#data(part.prefix), part.charset);
      for (let extra = reader.data.length; extra < sizes.numVarDataFields; extra++)
        this.#data(this.model.laterPrefix);
    } catch (error) {
      throw part ? within(part.name, error) : error;
    }
    return fields;
  }

  #group(block: Block, dimension: Group['dimension']): Fields[] {
    const cursor = this.#cursor;
    const offset = cursor.take(dimension.size, "the group's header");
    const count = cursor.count(offset, dimension.counts.numInGroup);
    const reader = this.#reader(block);
    const sizes = this.#sizes(dimension, offset, reader);
    const minEntrySize = sizes.blockLength + reader.groups.length + reader.data.length;
    if (minEntrySize === 0) this.#emptyEntries += count;
    if (count < 0 || count * minEntrySize > cursor.left || this.#emptyEntries > MAX_EMPTY_ENTRIES) {
      throw new SbeError(
        `impossible count: ${count} entries with blockLength ${sizes.blockLength}, and ${cursor.left} bytes are left`,
        { offset },
      );
    }
    const entries: Fields[] = [];
    try {
      while (entries.length < count) entries.push(this.#block(reader, sizes));
    } catch (error) {
      throw within(entries.length, error);
    }
    return entries;
  }

  #skipGroup(): void {
    const { laterDimension } = this.model;
    if (!laterDimension || ++this.#unknownDepth > MAX_UNKNOWN_DEPTH) {
      throw new SbeError('cannot skip a group from a later version, because its dimension type is unknown', {
        offset: this.#cursor.at,
      });
    }
    this.#group(UNKNOWN_BLOCK, laterDimension);
    this.#unknownDepth--;
  }

  #data(prefix: Data['prefix'] | undefined): Buffer {
    const cursor = this.#cursor;
    if (!prefix)
      throw new SbeError('cannot skip var-data from a later version, because its length type is unknown', {
        offset: cursor.at,
      });
    const length = cursor.count(cursor.take(prefix.size, 'the length of the data'), prefix.counts.length);
    return bytesAt(cursor.view, cursor.take(length, 'the data'), length);
  }
}
