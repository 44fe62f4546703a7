import { type Json, jsonEqual } from '@conformkit/core';

/** What was found in place of the expected value, `true` if that holds, or nothing if the output does not tell. */
export type Finding = { found: Json } | true | undefined;

export function equal(expected: unknown, found: Json | undefined): Finding {
  if (found === undefined || found === null) return undefined;
  return jsonEqual(found, expected as Json) || { found };
}
