import type { Json, JsonObject } from '@conformkit/core';

/**
 * A property that must hold for any input, used where a case has no expected value. It returns a message if it is
 * broken. `call` calls the implementation; a rejection of any call breaks the law.
 */
export type Law = (
  input: never,
  call: (property: string, input: JsonObject) => Promise<Json>,
) => Promise<string | undefined>;

/** An exercise's laws, by their names in kebab-case. Saved findings refer to these. */
export type Laws = Readonly<Record<string, Law>>;
