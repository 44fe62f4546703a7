import { isJsonObject, type Json, type JsonDocument, type JsonObject, type JsonPath } from '@conformkit/core';
import { fromJson, toJson } from '../domain/json-values.js';
import { readerOf } from '../reference/codec/read-value.js';
import { nameOfCode, valueBytes } from '../reference/codec/write-value.js';
import { SbeError } from '../reference/error.js';
import {
  type Block,
  type Data,
  type Field,
  type Group,
  type Message,
  type Model,
  partsOf,
  type Type,
} from '../reference/model.js';

type Part = Field | Group | Data;

const isField = (part: Part): part is Field => 'type' in part;
const isGroup = (part: Part): part is Group => 'dimension' in part;
const takesBytes = (part: Part): boolean => !isField(part) || part.type.size > 0;

/** The value of a part that a plan leaves out or gives as null. */
function emptyValue(part: Part): Json {
  if (isField(part)) return null;
  if (isGroup(part)) return [];
  return '';
}

/** An injected message or group entry whose values `true` may echo, and its path for `$echo`. */
export interface EchoSource {
  block: Block;
  fields: JsonObject;
  path: (string | number)[];
}

/** Replaces enum codes with names. A plan always means the code, even if another value has that as its name. */
function withEnumNames(type: Type, value: Json): Json {
  if (type.kind === 'constant') return withEnumNames(type.of, value);
  if (type.kind === 'enum') return nameOfCode(type, fromJson(value)) ?? value;
  if (type.kind !== 'composite' || !isJsonObject(value)) return value;
  const named = Object.entries(value).map(([name, item]) => {
    const member = type.members.find((candidate) => candidate.name === name);
    return [name, member ? withEnumNames(member.type, item) : item];
  });
  return Object.fromEntries(named);
}

/** Turns the messages of a plan, whose keys are tags, into values by field name. */
export class PlanMessages {
  constructor(
    private readonly document: JsonDocument,
    private readonly model: Model,
    private readonly correctedTags: Record<string, string> = {},
  ) {}

  messageAt(path: JsonPath): Message {
    const template = Number(this.document.at([...path, 'template']));
    const message = this.model.messages.find(({ id }) => id === template);
    if (message) return message;
    const known = this.model.messages.map(({ id, name }) => `${id} (${name})`);
    throw this.document.error(
      [...path, 'template'],
      `the schema has no such message; expected one of ${known.join(', ')}`,
    );
  }

  /** `sources` are searched in order for what `true` echoes. Without them, `true` is an error. */
  fieldsAt(path: JsonPath, block: Block, sources?: EchoSource[]): JsonObject {
    const given = this.document.at(path);
    if (!isJsonObject(given)) throw this.document.error(path, 'expected an object of values by tag');
    const entries = Object.entries(given).flatMap(([key, value]) => {
      if (key === 'template' && path.length === 3) return [];
      const part = this.#partFor([...path, key], block, key);
      const converted = this.#value([...path, key], part, value, sources);
      if (isField(part) && part.type.kind === 'constant') return [];
      return [[part.name, converted] as const];
    });
    const fields = Object.fromEntries(entries);
    if (Object.keys(fields).length < entries.length)
      throw this.document.error(path, 'a group is given both by name and by tag');
    const missing = block.fields.find(
      ({ name, type }) => !type.optional && type.size > 0 && !Object.hasOwn(fields, name),
    );
    if (missing)
      throw this.document.error(path, `the required tag ${missing.id} (${missing.name}) has no value`);
    const leftOut = partsOf(block).filter((part) => takesBytes(part) && !Object.hasOwn(fields, part.name));
    return { ...fields, ...Object.fromEntries(leftOut.map((part) => [part.name, emptyValue(part)])) };
  }

  #partFor(path: JsonPath, block: Block, key: string): Part {
    const tag = Object.hasOwn(this.correctedTags, key) ? this.correctedTags[key] : key;
    const part =
      block.groups.find(({ name }) => name === key) ?? partsOf(block).find(({ id }) => String(id) === tag);
    if (part) return part;
    const known = partsOf(block).map((other) =>
      isGroup(other) ? other.name : `${other.id} (${other.name})`,
    );
    throw this.document.error(path, `unknown tag or group; expected one of ${known.join(', ')}`);
  }

  #value(path: JsonPath, part: Part, value: Json, sources?: EchoSource[]): Json {
    if (value === false)
      throw this.document.error(path, 'the plan format leaves false undefined; give a value, null or true');
    if (value === true) return this.#echo(path, part, sources);
    if (value === null) return emptyValue(part);
    if (isGroup(part)) {
      if (!Array.isArray(value)) throw this.document.error(path, 'expected an array of entries');
      return value.map((_, index) =>
        this.fieldsAt([...path, index], part, sources && [...entriesIn(sources, part, index), ...sources]),
      );
    }
    if (!isField(part)) return value;
    // Encoding and decoding the value checks it, and converts it to the form that the operations use.
    try {
      const { littleEndian } = this.model;
      const bytes = valueBytes(part.type, fromJson(withEnumNames(part.type, value)), littleEndian);
      return toJson(readerOf(part.type, littleEndian)(new DataView(bytes.buffer, bytes.byteOffset), 0));
    } catch (error) {
      throw error instanceof SbeError ? this.document.error(path, `${part.name}: ${error.message}`) : error;
    }
  }

  #echo(path: JsonPath, part: Part, sources?: EchoSource[]): Json {
    if (!sources)
      throw this.document.error(path, 'true echoes an injected value, so it is allowed only under "respond"');
    for (const source of sources) {
      const injected = partsOf(source.block).find((other) => isSamePart(other, part));
      if (!injected) continue;
      const from = [...source.path, injected.name];
      if (!isGroup(part)) return { $echo: from };
      const count = [source.fields[injected.name] ?? []].flat().length;
      return Array.from({ length: count }, (_, index) => {
        const inner = [...entriesIn([source], part, index), ...sources];
        const onWire = partsOf(part).filter(takesBytes);
        return Object.fromEntries(onWire.map((member) => [member.name, this.#echo(path, member, inner)]));
      });
    }
    throw this.document.error(path, `no injected message has tag ${part.id} (${part.name}) to echo`);
  }
}

/** Groups match by name or tag, and other parts by tag. */
function isSamePart(a: Part, b: Part): boolean {
  if (isGroup(a) !== isGroup(b)) return false;
  return a.id === b.id || (isGroup(a) && a.name === b.name);
}

/** The injected entries at the same index, those of the same group first. */
function entriesIn(sources: readonly EchoSource[], group: Group, index: number): EchoSource[] {
  return sources.flatMap(({ block, fields, path }) =>
    block.groups
      .toSorted((a, b) => Number(isSamePart(b, group)) - Number(isSamePart(a, group)))
      .flatMap((other) => {
        const entry = Object(fields[other.name])[index];
        if (!isJsonObject(entry)) return [];
        return [{ block: other, fields: entry, path: [...path, other.name, index] }];
      }),
  );
}
