import { isJsonObject, type Json } from '@conformkit/core';
import { entryOf } from './load.js';

/** Replaces names such as "pi" with their numbers. */
export function withConstants(value: Json, constants: Record<string, number> | undefined): Json {
  if (!constants) return value;
  if (Array.isArray(value)) return value.map((item) => withConstants(item, constants));
  if (!isJsonObject(value)) return entryOf(constants, value) ?? value;
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [key, withConstants(item, constants)]),
  );
}
