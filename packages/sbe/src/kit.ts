import type { Kit } from '@conformkit/core';
import { commands } from './commands/index.js';
import { RANGE_CHECK } from './domain/tags.js';
import { FRAMING_OPTION, PORT_OPTION } from './formats/framing/options.js';
import { testPlans } from './formats/plan-cases.js';
import { exec } from './judging/exec.js';
import { operations } from './operations.js';
import { reference } from './reference-adapter.js';

/** The Simple Binary Encoding kit. */
export const kit: Kit<typeof operations> = {
  name: 'sbe',
  summary: 'FIX Simple Binary Encoding 1.0',
  root: new URL('../', import.meta.url),
  suitePackage: '@conformkit/suite-sbe',
  operations,
  commands,
  exec,
  preparation: { key: 'schemas', fileOf: ({ input }) => Object(input).schema },
  unclaimed({ typed }, { tags }) {
    if (typed !== true || !tags.includes(RANGE_CHECK)) return undefined;
    return 'a typed setter cannot be given this value';
  },
  official: {
    repository: 'https://github.com/FIXTradingCommunity/fix-sbe-conformance',
    commit: '2d6ea262187acd0802adcc3060fb41a80daf1526',
    folder: 'src/main/resources',
    sha256: '2e51cc0680dc62fa366d984c19d37141a7300f68638933c1df981ec3cfa274d5',
  },
  formats: async () => [testPlans],
  export: async (cases) => (await import('./formats/export.js')).exportCases(cases),
  lint: async () => (await import('./lint/index.js')).rules,
  rules: async () => (await import('./rules/index.js')).rulesOf,
  reference: async () => reference,
  generators: async () => (await import('./generators/index.js')).generators,
  crosscheck: async () => (await import('./crosscheck/index.js')).crosscheckFor([]),
  options: [
    {
      flags: '--schema <file>',
      summary: 'use messages of this schema instead of random schemas',
      commands: ['fuzz', 'generate', 'crosscheck'],
    },
    FRAMING_OPTION,
    PORT_OPTION,
  ],
  async configure({ schema, framing, port }) {
    const crosscheck = async () =>
      (await import('./crosscheck/index.js')).crosscheckFor(schema ?? [], { framing, port });
    if (!schema) return { crosscheck };
    return {
      generators: async () => (await import('./generators/own-schema.js')).ownSchemaGenerators(schema),
      crosscheck,
    };
  },
};
