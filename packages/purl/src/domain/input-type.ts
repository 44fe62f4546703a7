import { isJsonObject, type Json } from '@conformkit/core';

/** The package type that a case is about, if its input names a well-formed one. */
export function typeOf(input: Json): string | undefined {
  const written = isJsonObject(input) ? input.type : /^pkg:\/*([^/]*)/i.exec(String(input))?.[1];
  if (typeof written !== 'string' || !/^[a-z][a-z0-9.-]*$/i.test(written)) return undefined;
  return written.toLowerCase();
}
