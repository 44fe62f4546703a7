import type { GeneratedCase } from '@conformkit/core';
import { schemaXml } from './schema-xml.js';
import type { Tree } from './tree.js';

/** What every case has: one version of the tree's schema as `schema.xml`, and its traits. */
export function caseOf(
  tree: Tree,
  traits: string[],
  version = 0,
): Pick<GeneratedCase, 'files' | 'specRef' | 'traits'> {
  return {
    files: { 'schema.xml': schemaXml(tree, version) },
    specRef: 'SBE 1.0',
    traits: [...new Set(traits)].sort(),
  };
}
