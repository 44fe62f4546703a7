import type { Json, JsonObject } from '@conformkit/core';

/** A generated case of one exercise: a result, a rejection, or the name of a law that its input must obey. */
export type Draft = {
  property: string;
  input: JsonObject;
  /** Features of the input that a solution could get wrong. `fuzz` names them in its findings. */
  traits?: string[];
  /** The text of the files that the input names. */
  files?: Record<string, string>;
} & ({ expected: Json } | { rejects: true } | { law: string });
