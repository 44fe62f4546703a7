import type { Json, JsonObject } from '@conformkit/core';

/**
 * What must hold for any input, with no expected value. It says how it is broken, or nothing. `call` gives a
 * property's result; a rejection there breaks the law.
 */
export type Law = (
  input: never,
  call: (property: string, input: JsonObject) => Promise<Json>,
) => Promise<string | undefined>;

/** An exercise's laws, by their names in kebab-case. Saved findings refer to these. */
export type Laws = Readonly<Record<string, Law>>;
