import { type Difference, isJsonObject, type Json, mistypedKeys } from '@conformkit/core';

export const NOT_HEX: Difference = { kind: 'the output is not a string of hex digits, two to a byte' };

/** A field with the wrong value. Failures are grouped by `field`, so details of one case go in `where`. */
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

/** Adds a hint to a difference if one of the objects has a key that looks like a typo of one of `names`. */
export function withTypoHint(
  difference: Difference | undefined,
  objects: readonly Json[],
  names: readonly string[],
): Difference | undefined {
  if (!difference) return undefined;
  const [typo] = objects.filter(isJsonObject).flatMap((object) => mistypedKeys(object, names));
  if (!typo) return difference;
  return { ...difference, message: `${difference.message ?? difference.kind}. ${typo}` };
}
