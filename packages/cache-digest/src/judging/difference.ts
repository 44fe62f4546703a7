import { type Difference, isJsonObject, type Json, mistypedKeys } from '@conformkit/core';
import { CacheDigestError } from '../reference/error.js';

export const NOT_HEX: Difference = { kind: 'the output is not a string of hex digits, two to a byte' };

/** A field with the wrong value. Its name makes the kind, so particulars go in `where`. */
export function differs(field: string, expected: unknown, actual: unknown, where?: string): Difference {
  const kind = `wrong ${field}`;
  const show = (value: unknown): string => {
    const text = String(value ?? '') || 'nothing';
    return text.length > 120 ? `${text.slice(0, 120).toWellFormed()}…` : text;
  };
  return {
    kind,
    message: `${kind}${where ? ` ${where}` : ''}: expected ${show(expected)}, found ${show(actual)}`,
  };
}

/** Adds to a difference any key of the objects that may be one of `names`, mistyped. */
export function withNearMiss(
  difference: Difference | undefined,
  objects: readonly Json[],
  names: readonly string[],
): Difference | undefined {
  if (!difference) return undefined;
  const [typo] = objects.filter(isJsonObject).flatMap((object) => mistypedKeys(object, names));
  if (!typo) return difference;
  return { ...difference, message: `${difference.message ?? difference.kind}. ${typo}` };
}

/** The result of reading something that may be malformed, or else what is wrong with it. */
export function orMistake<T>(read: () => T): T | CacheDigestError {
  try {
    return read();
  } catch (error) {
    if (error instanceof CacheDigestError) return error;
    throw error;
  }
}
