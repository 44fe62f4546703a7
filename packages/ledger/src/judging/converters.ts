import { type Case, type JsonObject, mistypedKeys } from '@conformkit/core';

/** Whether a reply to `describe` lists conversions, or seems to have been meant to. */
export function offersConversions(description: JsonObject): boolean {
  const { conversions } = description;
  if (Array.isArray(conversions)) return conversions.length > 0;
  return Boolean(conversions) || mistypedKeys(description, ['conversions'], 'The reply').length > 0;
}

/** The conversions of the kit's own suite are only for converters. */
export function leavesOut(description: JsonObject, { op, id }: Case): boolean {
  return op === 'convert' && id.startsWith('convert/') && !offersConversions(description);
}
