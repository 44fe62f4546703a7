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
  rules: async () => (await import('./rules/index.js')).rulesOf,
  reference: async () => (await import('./reference-adapter.js')).reference,
  generators: async () => (await import('./generators/index.js')).generators,
  crosscheck: async () => (await import('./crosscheck/index.js')).crosscheckWith({}),
  options: [
    {
      flags: '--pbits <n>',
      summary: 'log2(P) for lists of URIs, from 0 to 31 (default: 7; repeatable)',
      commands: ['crosscheck'],
    },
    {
      flags: '--as <form>',
      summary: 'try each list as hex (default), header or frame (repeatable)',
      commands: ['crosscheck'],
    },
    {
      flags: '--flags <names>',
      summary: 'for a header or frame: any of reset, complete and stale, separated by commas',
      commands: ['crosscheck'],
    },
  ],
  configure: async (options) => ({
    crosscheck: async () => (await import('./crosscheck/index.js')).crosscheckWith(options),
  }),
};
