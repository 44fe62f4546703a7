import { ExactNumber, isJsonObject, type Json, type JsonObject } from '@conformkit/core';
import type { Fields, Value } from '../reference/model.js';

export const toHex = (bytes: Uint8Array): string => Buffer.from(bytes).toString('hex');

/** A decoded value in the form of the operations: what JSON cannot hold exactly is a string. */
export function toJson(value: Fields): JsonObject;
export function toJson(value: Value): Json;
export function toJson(value: Value): Json {
  if (Object.is(value, -0)) return new ExactNumber('-0.0');
  if (typeof value === 'bigint' || (typeof value === 'number' && !Number.isFinite(value)))
    return String(value);
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map((item) => toJson(item));
  return Object.fromEntries(Object.entries(value).map(([name, item]) => [name, toJson(item)]));
}

/** JSON as the encoder takes it. */
export function fromJson(value: JsonObject): Record<string, unknown>;
export function fromJson(value: Json | undefined): unknown;
export function fromJson(value: Json | undefined): unknown {
  if (value instanceof ExactNumber) return value.text;
  if (Array.isArray(value)) return value.map((item) => fromJson(item));
  if (!isJsonObject(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([name, item]) => [name, fromJson(item)]));
}
