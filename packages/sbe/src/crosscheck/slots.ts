import { isJsonObject, type Json, type JsonObject } from '@conformkit/core';
import { fromJson } from '../domain/json-values.js';
import { memberOf } from '../judging/values.js';
import { writeMember } from '../reference/codec/write-value.js';
import {
  type Block,
  type Data,
  type Group,
  type Member,
  type Model,
  partsOf,
  type Type,
} from '../reference/model.js';
import { unlessRejected, type Values } from './messages.js';

type Part = Member | Group | Data;

/** A value inside a message, and how to make the message's fields with another value there. */
export interface Slot {
  part: Part;
  value: Json;
  put(value: Json): JsonObject;
}

export const isEcho = (value: Json | undefined): boolean => isJsonObject(value) && '$echo' in value;

function* slotsAmong(parts: readonly Part[], record: Json, put: Slot['put']): Iterable<Slot> {
  if (!isJsonObject(record)) return;
  for (const part of parts) {
    const value = memberOf(record, part.name);
    if (value === undefined || ('type' in part && part.type.kind === 'constant')) continue;
    const slot: Slot = { part, value, put: (other) => put({ ...record, [part.name]: other }) };
    yield slot;
    if ('type' in part && part.type.kind === 'composite')
      yield* slotsAmong(part.type.members, value, slot.put);
    if (!('dimension' in part) || !Array.isArray(value)) continue;
    for (const [index, entry] of value.entries())
      yield* slotsAmong(partsOf(part), entry, (other) => slot.put(value.with(index, other)));
  }
}

export const blockOf = (model: Model, { message }: Values): Block | undefined =>
  model.messages.find(({ name }) => name === message);

/** Every value of a message, outer ones first. */
export function slotsOf(model: Model, values: Values): Slot[] {
  const block = blockOf(model, values);
  return block ? [...slotsAmong(partsOf(block), values.fields, (fields) => fields as JsonObject)] : [];
}

export function fits(type: Type, value: Json | undefined): boolean {
  const target = { little: true, allowRequiredNull: false, view: new DataView(new ArrayBuffer(type.size)) };
  const write = (): boolean => {
    writeMember(target, 0, { name: 'value', offset: 0, type }, fromJson(value));
    return true;
  };
  return unlessRejected(write) ?? false;
}

/** The plainest value of a type. It is not zero, which would hide a wrong offset or byte order. */
export function plainValue(type: Type): Json {
  switch (type.kind) {
    case 'scalar':
      return [1, 2, String(type.min ?? type.max)].find((value) => fits(type, value)) ?? 1;
    case 'text':
      return 'A';
    case 'array':
      return Array.from({ length: type.size / type.element.size }, () => plainValue(type.element));
    case 'enum':
      return [...type.codes.keys()][0] ?? null;
    case 'set':
      return [];
    case 'composite':
      return type.decimal ? '1' : fitted(type.members, {}, true);
    case 'constant':
      return null;
  }
}

function fittedValue(
  part: Part,
  value: Json | undefined,
  repair: boolean,
  version: number,
): Json | undefined {
  if (isEcho(value)) return value;
  if ('dimension' in part && Array.isArray(value))
    return value.map((entry) =>
      isJsonObject(entry) ? fitted(partsOf(part), entry, repair, version) : entry,
    );
  if (!('type' in part)) return value;
  const { type } = part;
  if (type.kind === 'composite' && !type.decimal && isJsonObject(value))
    return fitted(type.members, value, repair);
  if (!repair) return value;
  if (type.kind === 'constant') return undefined;
  return fits(type, value) ? value : plainValue(type);
}

/** Only the values that these parts have. With `repair`, one that does not fit becomes the plainest. */
export function fitted(
  parts: readonly Part[],
  record: JsonObject,
  repair: boolean,
  version = Infinity,
): JsonObject {
  return Object.fromEntries(
    parts.flatMap((part) => {
      if ('sinceVersion' in part && Number(part.sinceVersion) > version) return [];
      const value = fittedValue(part, memberOf(record, part.name), repair, version);
      return value === undefined ? [] : [[part.name, value]];
    }),
  );
}
