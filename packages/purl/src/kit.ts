import type { Kit } from '@conformkit/core';
import { commands } from './commands/index.js';
import { purlTests } from './formats/purl-tests.js';
import { operations } from './operations.js';
import { reference } from './reference-adapter.js';

/** The Package URL kit. */
export const kit: Kit<typeof operations> = {
  name: 'purl',
  summary: 'Package URLs (ECMA-427)',
  root: new URL('../', import.meta.url),
  suitePackage: '@conformkit/suite-purl',
  operations,
  commands,
  official: {
    repository: 'https://github.com/package-url/purl-spec',
    commit: '16f3d0e39343d47d1ac3d559b7e110f25eac1513',
    folder: 'tests',
    sha256: '88481a2305e1c4b23461668b62a832cd833cc45c717bdbaae9130ae35f22aad0',
  },
  formats: async () => [purlTests],
  generators: async () => (await import('./generators/index.js')).generators,
  crosscheck: async () => (await import('./crosscheck/index.js')).crosscheck,
  export: async (cases) => (await import('./formats/export.js')).exportCases(cases),
  rules: async () => (await import('./rules/index.js')).rulesOf,
  reference: async () => reference,
};
