import { readFileSync } from 'node:fs';
import { InputError } from '@conformkit/core';
import type { Element } from '../../reference/schema/xml.js';

/** sbe-tool writes the schema's id and version into each message: as constants, or in Go as methods. */
const STAMPS = {
  id: /(?:SCHEMA_ID(?:: \w+)? =|SbeSchemaId\(\) \(.*\) \{\s*return) (\d+)\b/,
  version: /(?:SCHEMA_VERSION(?:: \w+)? =|SbeSchemaVersion\(\) \(.*\) \{\s*return) (\d+)\b/,
};

const stampOf = (id: string, version: string): string => `id ${Number(id)} and version ${Number(version)}`;

/** Throws `InputError` if the files say that they were generated from another schema, or another version of it. */
export function checkStamp(schema: string, root: Element, files: readonly string[]): void {
  const own = stampOf(root.get('id') ?? '0', root.get('version') ?? '0');
  const others = new Set<string>();
  for (const file of files) {
    const text = readFileSync(file, 'utf8');
    const id = STAMPS.id.exec(text)?.[1];
    const version = STAMPS.version.exec(text)?.[1];
    if (id === undefined || version === undefined) continue;
    if (stampOf(id, version) === own) return;
    others.add(stampOf(id, version));
  }
  if (others.size > 0)
    throw new InputError(
      `this schema has ${own}, but the code was generated from one with ${[...others].join(', or ')}`,
      { file: schema },
    );
}
