import { type Case, isJsonObject, type Json, type JsonObject, stringifyJson } from '@conformkit/core';
import type { Profile, PropertyProfile } from '#schemas/profile';

/** A case with what its profile says about it. The profile's constants are already replaced. */
export interface Subject {
  testCase: Case;
  uuid: string | undefined;
  property: string;
  profile: Profile;
  rules: Partial<PropertyProfile>;
  /** The input, without the keys that the profile calls `plain`. */
  input: JsonObject;
  /** Left out if the case expects a rejection, or if the profile calls the result `plain`. */
  expected: Json | undefined;
}

/** Something in a case that cannot be tested as it stands. */
export interface Need {
  /** Completes "the case needs a profile: …". */
  problem: string;
  /** The keys to add to the profile's entry for the property. */
  rules?: object;
  /** The keys to add to the profile itself. */
  profile?: object;
  /** The key to list under `plain`, if the problem may be a wrong guess. */
  plain?: string;
}

export type Detector = (subject: Subject) => Need | undefined;

/** A value and everything in it, each with the nearest key. */
export function partsOf(value: Json | undefined, key: string): [key: string, part: Json][] {
  const parts: [string, Json][] = [];
  function visit(part: Json | undefined, name: string): void {
    if (part === undefined) return;
    parts.push([name, part]);
    if (Array.isArray(part)) for (const item of part) visit(item, name);
    else if (isJsonObject(part)) for (const inner of Object.keys(part)) visit(part[inner], inner);
  }
  visit(value, key);
  return parts;
}

/** The first part of an input that passes a test, and the top-level key that it is under. */
export function findInInput(
  input: JsonObject,
  test: (part: Json, key: string, top: string) => boolean,
): { top: string; key: string; part: Json } | undefined {
  for (const [top, value] of Object.entries(input))
    for (const [key, part] of partsOf(value, top)) if (test(part, key, top)) return { top, key, part };
  return undefined;
}

export const quote = (value: Json | undefined): string => stringifyJson(value ?? null);

/** A profile's entry for a case, to be filled in. */
export function scriptOutline({ uuid, property }: Subject): object {
  const calls = [{ name: 'result', call: property, input: {} }];
  return { cases: { [uuid ?? '<uuid>']: { calls, checks: [{ holds: ['<operator>', '$result'] }] } } };
}
