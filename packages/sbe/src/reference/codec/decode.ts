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
  /** Its bytes, with the header. */
  length: number;
}

/** Entries of no bytes cannot be checked against the bytes left, so a message may have only this many. */
const MAX_EMPTY_ENTRIES = 2 ** 16;
const MAX_UNKNOWN_DEPTH = 64;
const NOTHING: Block = { blockLength: 0, fields: [], groups: [], data: [] };

/** How a block of one version is read. */
interface Plan {
  /** The least block length that holds its fields. */
  needs: number;
  read(view: DataView, at: number): Fields;
  groups: Group[];
  data: Data[];
}

/** What the wire says of a block. */
interface Shape {
  blockLength: number;
  numGroups: number;
  numVarDataFields: number;
}

function planFor(block: Block, version: number, little: boolean): Plan {
  const isIn = ({ sinceVersion }: { sinceVersion: number }): boolean => sinceVersion <= version;
  const absent = (): null => null;
  const slots = [
    ...block.fields.map((field) => ({ ...field, read: isIn(field) ? readerOf(field.type, little) : absent })),
    ...block.groups.map((group) => ({
      name: group.name,
      offset: 0,
      read: isIn(group) ? absent : (): Value => [],
    })),
    ...block.data.map(({ name }) => ({ name, offset: 0, read: absent })),
  ];
  const needs = block.fields
    .filter(isIn)
    .reduce((end, { offset, type }) => (type.size > 0 ? offset + type.size : end), 0);
  return {
    needs,
    read: recordReader(slots),
    groups: block.groups.filter(isIn),
    data: block.data.filter(isIn),
  };
}

/** Reads messages of any version of a schema. */
export class Decoder {
  readonly #messages: Map<number, Message>;
  readonly #plans = new Map<Block, Plan[]>();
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
      throw new SbeError(`the header has schemaId ${schemaId}, and the schema's is ${id}`, { offset });
    const templateId = cursor.count(offset, header.counts.templateId);
    const message = this.#messages.get(templateId);
    if (!message) throw new SbeError(`the schema has no message with templateId ${templateId}`, { offset });
    const version = cursor.count(offset, header.counts.version);
    this.#cursor = cursor;
    this.#version = Math.max(0, Math.min(version, this.model.version));
    this.#emptyEntries = 0;
    this.#unknownDepth = 0;
    try {
      const plan = this.#plan(message);
      const fields = this.#block(plan, this.#shape(header, offset, plan));
      return { message: message.name, templateId, version, fields, length: cursor.at - offset };
    } catch (error) {
      throw within(message.name, error);
    }
  }

  #plan(block: Block): Plan {
    let plans = this.#plans.get(block);
    if (!plans) {
      plans = [];
      this.#plans.set(block, plans);
    }
    const age = this.model.version - this.#version;
    plans[age] ??= planFor(block, this.#version, this.model.littleEndian);
    return plans[age];
  }

  #shape({ counts }: Counters<'blockLength'>, at: number, plan: Plan): Shape {
    const cursor = this.#cursor;
    const blockLength = cursor.count(at, counts.blockLength);
    return {
      blockLength,
      numGroups: counts.numGroups ? cursor.count(at, counts.numGroups) : plan.groups.length,
      numVarDataFields: counts.numVarDataFields
        ? cursor.count(at, counts.numVarDataFields)
        : plan.data.length,
    };
  }

  #block(plan: Plan, shape: Shape): Fields {
    const cursor = this.#cursor;
    if (shape.blockLength < plan.needs) {
      throw new SbeError(
        `blockLength ${shape.blockLength} is less than the ${plan.needs} bytes of its fields`,
        { offset: cursor.at },
      );
    }
    const fields = plan.read(cursor.view, cursor.take(shape.blockLength, 'the block'));
    let part: Group | Data | undefined;
    try {
      for (part of plan.groups) fields[part.name] = this.#group(part, part.dimension);
      for (let extra = plan.groups.length; extra < shape.numGroups; extra++) this.#skipGroup();
      for (part of plan.data) fields[part.name] = textOf(this.#data(part.prefix), part.charset);
      for (let extra = plan.data.length; extra < shape.numVarDataFields; extra++)
        this.#data(this.model.laterPrefix);
    } catch (error) {
      throw part ? within(part.name, error) : error;
    }
    return fields;
  }

  #group(block: Block, dimension: Group['dimension']): Fields[] {
    const cursor = this.#cursor;
    const offset = cursor.take(dimension.size, "the group's dimensions");
    const count = cursor.count(offset, dimension.counts.numInGroup);
    const plan = this.#plan(block);
    const shape = this.#shape(dimension, offset, plan);
    const least = shape.blockLength + plan.groups.length + plan.data.length;
    if (least === 0) this.#emptyEntries += count;
    if (count < 0 || count * least > cursor.left || this.#emptyEntries > MAX_EMPTY_ENTRIES) {
      throw new SbeError(
        `impossible count: ${count} entries with blockLength ${shape.blockLength}, and ${cursor.left} bytes are left`,
        { offset },
      );
    }
    const entries: Fields[] = [];
    try {
      while (entries.length < count) entries.push(this.#block(plan, shape));
    } catch (error) {
      throw within(entries.length, error);
    }
    return entries;
  }

  #skipGroup(): void {
    const { laterDimension } = this.model;
    if (!laterDimension || ++this.#unknownDepth > MAX_UNKNOWN_DEPTH) {
      throw new SbeError('a group of a later version follows, whose dimensions are not known', {
        offset: this.#cursor.at,
      });
    }
    this.#group(NOTHING, laterDimension);
    this.#unknownDepth--;
  }

  #data(prefix: Data['prefix'] | undefined): Buffer {
    const cursor = this.#cursor;
    if (!prefix)
      throw new SbeError('var-data of a later version follows, whose encoding is not known', {
        offset: cursor.at,
      });
    const length = cursor.count(cursor.take(prefix.size, 'the length of the data'), prefix.counts.length);
    return bytesAt(cursor.view, cursor.take(length, 'the data'), length);
  }
}
