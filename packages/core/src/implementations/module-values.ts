import { MAX_DEPTH } from '../json/syntax.js';
import { ExactNumber, type Json, mapExactNumbers } from '../json/value.js';

/** An input as a JavaScript function expects it: an integer that a number cannot hold is a bigint. */
export function toArgument(input: Json): unknown {
  return mapExactNumbers(input, (exact) => {
    const number = Number(exact.text);
    return /^-?\d+$/.test(exact.text) && !Number.isSafeInteger(number) ? BigInt(exact.text) : number;
  });
}

/** A function's result as JSON. Throws for what JSON cannot hold, which `JSON.stringify` would change silently. */
export function toOutput(value: unknown, depth = 1): Json {
  if (depth >= MAX_DEPTH)
    throw new Error(`a value that is circular, or nested more than ${MAX_DEPTH} levels deep`);
  if (value === undefined || value === null) return null;
  if (typeof value === 'string' || typeof value === 'boolean') return value;
  if (typeof value === 'bigint') return new ExactNumber(String(value));
  if (typeof value === 'number' && Number.isFinite(value)) return value;
  if (typeof value !== 'object')
    throw new Error(typeof value === 'number' ? String(value) : `a ${typeof value}`);
  if (Array.isArray(value) || value instanceof Set)
    return Array.from(value, (item) => toOutput(item, depth + 1));
  if ('toJSON' in value && typeof value.toJSON === 'function') return toOutput(value.toJSON(), depth + 1);
  const entries =
    value instanceof Map || value instanceof URLSearchParams ? [...value] : Object.entries(value);
  return Object.fromEntries(
    entries
      .filter(([, item]) => item !== undefined && typeof item !== 'function')
      .map(([key, item]) => [key, toOutput(item, depth + 1)]),
  );
}
