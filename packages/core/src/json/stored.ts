import type { JsonDocument } from './document.js';
import type { JsonPath } from './syntax.js';

/** Refuses a file of the project's own that a later release wrote, or that belongs to another kit than the one named. */
export function checkStoredHeader(
  document: JsonDocument,
  versionKey: string,
  kit: string | undefined,
  { at = [], latest = 1 }: { at?: JsonPath; latest?: number } = {},
): void {
  const version = document.at([...at, versionKey]);
  if (typeof version === 'number' && version > latest) {
    throw document.error(
      [...at, versionKey],
      `this release reads up to version ${latest}, not ${version}; upgrade conformkit`,
    );
  }
  const owner = document.at([...at, 'kit']);
  if (kit !== undefined && typeof owner === 'string' && owner !== kit) {
    throw document.error([...at, 'kit'], `this file is for the kit ${JSON.stringify(owner)}, not "${kit}"`);
  }
}
