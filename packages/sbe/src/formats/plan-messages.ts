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

/** Some injected values that `true` may echo: a message or an entry, and the way to it. */
export interface EchoSource {
  block: Block;
  fields: JsonObject;
  path: (string | number)[];
}

/** A plan gives an enum by its code, which may also be another value's name. */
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

/** Turns the messages of a plan, which go by tags, into values by name. */
export class PlanMessages {
  constructor(
    private readonly document: JsonDocument,
    private readonly model: Model,
    private readonly rightTags: Record<string, string> = {},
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
      return 'type' in part && part.type.kind === 'constant' ? [] : [[part.name, converted] as const];
    });
    const fields = Object.fromEntries(entries);
    if (Object.keys(fields).length < entries.length)
      throw this.document.error(path, 'a group is given both by name and by tag');
    const missing = block.fields.find(
      ({ name, type }) => !type.optional && type.size > 0 && !Object.hasOwn(fields, name),
    );
    if (missing)
      throw this.document.error(path, `the required tag ${missing.id} (${missing.name}) has no value`);
    const left = partsOf(block).filter(
      (part) => !Object.hasOwn(fields, part.name) && !('type' in part && part.type.size === 0),
    );
    return {
      ...fields,
      ...Object.fromEntries(
        left.map((part) => [part.name, 'type' in part ? null : 'dimension' in part ? [] : '']),
      ),
    };
  }

  #partFor(path: JsonPath, block: Block, key: string): Part {
    const tag = Object.hasOwn(this.rightTags, key) ? this.rightTags[key] : key;
    const part =
      block.groups.find(({ name }) => name === key) ?? partsOf(block).find(({ id }) => String(id) === tag);
    if (part) return part;
    const known = partsOf(block).map((other) =>
      'dimension' in other ? other.name : `${other.id} (${other.name})`,
    );
    throw this.document.error(path, `unknown tag or group; expected one of ${known.join(', ')}`);
  }

  #value(path: JsonPath, part: Part, value: Json, sources?: EchoSource[]): Json {
    if (value === false) throw this.document.error(path, 'the plan format leaves false undefined');
    if (value === true) return this.#echo(path, part, sources);
    if ('dimension' in part) {
      if (value !== null && !Array.isArray(value))
        throw this.document.error(path, 'expected an array of entries');
      return (value ?? []).map((_, index) =>
        this.fieldsAt([...path, index], part, sources && [...entriesIn(sources, part, index), ...sources]),
      );
    }
    if (!('type' in part) || value === null) return value ?? ('type' in part ? null : '');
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
      throw this.document.error(path, 'true echoes an injected value, so it can stand only under "respond"');
    for (const source of sources) {
      const twin = partsOf(source.block).find((other) => isTwin(other, part));
      if (!twin) continue;
      const from = [...source.path, twin.name];
      if (!('dimension' in part)) return { $echo: from };
      const count = [source.fields[twin.name] ?? []].flat().length;
      return Array.from({ length: count }, (_, index) => {
        const inner = [...entriesIn([source], part, index), ...sources];
        const onWire = partsOf(part).filter((member) => !('type' in member) || member.type.size > 0);
        return Object.fromEntries(onWire.map((member) => [member.name, this.#echo(path, member, inner)]));
      });
    }
    throw this.document.error(path, `no injected message has tag ${part.id} (${part.name}) to echo`);
  }
}

function isTwin(a: Part, b: Part): boolean {
  return 'dimension' in a
    ? 'dimension' in b && (a.name === b.name || a.id === b.id)
    : !('dimension' in b) && a.id === b.id;
}

/** The injected entries at the same index, those of the same group first. */
function entriesIn(sources: readonly EchoSource[], group: Group, index: number): EchoSource[] {
  return sources.flatMap(({ block, fields, path }) =>
    block.groups
      .toSorted((a, b) => Number(isTwin(b, group)) - Number(isTwin(a, group)))
      .flatMap((other) => {
        const entry = Object(fields[other.name])[index];
        return isJsonObject(entry)
          ? [{ block: other, fields: entry, path: [...path, other.name, index] }]
          : [];
      }),
  );
}
