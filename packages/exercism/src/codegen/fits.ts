import { isJsonObject, type Json } from '@conformkit/core';
import type { RecordType, Type } from './types.js';

function fits(value: Json, type: Type): boolean {
  if (value === null) return type.nullable === true;
  if (Array.isArray(value)) return type.kind === 'list' && value.every((item) => fits(item, type.item));
  if (isJsonObject(value) && type.kind === 'map')
    return Object.values(value).every((item) => fits(item, type.item));
  if (isJsonObject(value)) return type.kind === 'record' && fitsRecord(value, type.record);
  if (typeof value === 'string') return type.kind === 'string';
  if (typeof value === 'boolean') return type.kind === 'bool';
  return type.kind === 'float' || (type.kind === 'int' && Number.isSafeInteger(value));
}

/** Whether a value has just the record's fields. A tree's leaf fits the tree, though it shows no branch. */
export function fitsRecord(value: Json, { fields }: RecordType): boolean {
  if (!isJsonObject(value) || Object.keys(value).length !== fields.length) return false;
  return fields.every(({ key, type }) => Object.hasOwn(value, key) && fits(value[key] ?? null, type));
}
