import type { GeneratedCase } from '@conformkit/core';
import type { RandomSchema } from './random-schema.js';
import { schemaXml } from './schema-xml.js';

/** What every case has: one version of the schema as `schema.xml`, and its traits. */
export function caseOf(
  schema: RandomSchema,
  traits: string[],
  version = 0,
): Pick<GeneratedCase, 'files' | 'specRef' | 'traits'> {
  return {
    files: { 'schema.xml': schemaXml(schema, version) },
    specRef: 'SBE 1.0',
    traits: [...new Set(traits)].sort(),
  };
}
