import type { JsonDocument } from './document.js';

/** Refuses a file of the project's own that a later release wrote, or that belongs to another kit. */
export function checkStoredHeader(document: JsonDocument, versionKey: string, kit: string): void {
  const version = document.at([versionKey]);
  if (typeof version === 'number' && version > 1) {
    throw document.error([versionKey], `this release reads version 1, not ${version}; upgrade conformkit`);
  }
  const owner = document.at(['kit']);
  if (typeof owner === 'string' && owner !== kit) {
    throw document.error(['kit'], `this file is for the kit ${JSON.stringify(owner)}, not "${kit}"`);
  }
}
