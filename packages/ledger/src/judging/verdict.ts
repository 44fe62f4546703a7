import { type Json, jsonEqual } from '@conformkit/core';

/** The result of checking one expectation. It is `unreported` if the output leaves out what the check needs. */
export type Verdict = { kind: 'met' } | { kind: 'unmet'; found: Json } | { kind: 'unreported' };

export const MET: Verdict = { kind: 'met' };
export const UNREPORTED: Verdict = { kind: 'unreported' };

/** `found` is shown to the user beside the expected value. */
export function unmet(found: Json): Verdict {
  return { kind: 'unmet', found };
}

export function metIf(holds: boolean, found: Json): Verdict {
  return holds ? MET : unmet(found);
}

export function checkEqual(expected: unknown, found: Json | undefined): Verdict {
  if (found === undefined || found === null) return UNREPORTED;
  return metIf(jsonEqual(found, expected as Json), found);
}
