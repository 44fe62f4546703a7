import type { Kit } from '@conformkit/core';
import { commands } from './commands/index.js';
import { ptaTests } from './formats/pta.js';
import { unclaimed } from './judging/claims.js';
import { leavesOut } from './judging/converters.js';
import { operations } from './operations.js';

/** The plain-text ledger kit. */
export const kit: Kit<typeof operations> = {
  name: 'ledger',
  summary: 'Plain-text ledgers: Beancount, Ledger and hledger',
  root: new URL('../', import.meta.url),
  suitePackage: '@conformkit/suite-ledger',
  operations,
  unclaimed,
  leavesOut,
  commands,
  official: {
    repository: 'https://github.com/rustledger/pta-standards',
    commit: '7bc36dde7d761ead32cb78647e75bbe1fd0d282d',
    folder: 'tests',
    sha256: '41ec5a29dd05d2f7eb156af8313d137e72675615b57e009e43404e671e464768',
  },
  formats: async () => [ptaTests],
  generators: async () => (await import('./generators/index.js')).generators,
  export: async (cases) => (await import('./formats/export.js')).exportCases(cases),
  lint: async () => (await import('./lint/index.js')).rules,
  rules: async () => (await import('./rules/index.js')).rulesOf,
  reference: async () => (await import('./reference-adapter.js')).reference,
  crosscheck: async () => (await import('./crosscheck/index.js')).crosscheckWith({}),
  options: [
    {
      flags: '--format <name>',
      summary: 'beancount, ledger or hledger (default: from the file extension)',
      commands: ['crosscheck'],
    },
    {
      flags: '--query <bql>',
      summary: 'also run this query on each Beancount ledger (repeatable)',
      commands: ['crosscheck'],
    },
    { flags: '--queries <file>', summary: 'also run the queries in this file', commands: ['crosscheck'] },
  ],
  configure: async (options) => ({
    crosscheck: async () => (await import('./crosscheck/index.js')).crosscheckWith(options),
  }),
};
