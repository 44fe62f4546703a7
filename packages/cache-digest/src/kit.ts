import type { Kit } from '@conformkit/core';
import { commands } from './commands/index.js';
import { operations } from './operations.js';

/** The cache digest kit. */
export const kit: Kit<typeof operations> = {
  name: 'cache-digest',
  summary: 'HTTP/2 cache digests (draft-ietf-httpbis-cache-digest-02)',
  root: new URL('../', import.meta.url),
  suitePackage: '@conformkit/suite-cache-digest',
  operations,
  commands,
  formats: async () => [(await import('./formats/digest-tests.js')).digestTests],
  export: async (cases) => (await import('./formats/export.js')).exportCases(cases),
  reference: async () => (await import('./reference-adapter.js')).reference,
  generators: async () => (await import('./generators/index.js')).generators,
  crosscheck: async () => (await import('./crosscheck/index.js')).crosscheck,
};
