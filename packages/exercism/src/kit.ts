import type { Kit } from '@conformkit/core';
import { commands } from './commands/index.js';
import { namedExercises, ofExercises } from './domain/selection.js';
import { canonicalData } from './formats/canonical-data.js';
import { olderData } from './formats/older-data.js';
import { property } from './operations.js';

/** The exercises share a search's cases, so it takes many to try each one well. */
const RUNS_FOR_ALL = 10_000;

/** The Exercism kit. */
export const kit: Kit = {
  name: 'exercism',
  summary: "Exercism's canonical data",
  root: new URL('../', import.meta.url),
  suitePackage: '@conformkit/suite-exercism',
  operations: { '<exercise>/<property>': property },
  operation: (op) => (/^[a-z][a-z0-9]*(-[a-z0-9]+)*\/[a-zA-Z][a-zA-Z0-9]*$/.test(op) ? property : undefined),
  commands,
  official: {
    repository: 'https://github.com/exercism/problem-specifications',
    commit: '03f83310ed0547b902d211a05d23b3d74661df02',
    folder: 'exercises',
    sha256: '97a50eafed9276091bafcaa49e11877a25f8935d1ea7ee662b400ea910f76327',
  },
  formats: async () => [canonicalData, olderData],
  export: async (cases) => (await import('./formats/export.js')).exportCases(cases),
  lint: async () => (await import('./lint/index.js')).rulesFor({}),
  rules: async () => (await import('./rules/index.js')).rulesOf,
  reference: async () => (await import('./reference-adapter.js')).reference,
  generators: async () => (await import('./generators/index.js')).generatorsFor(),
  defaultRuns: RUNS_FOR_ALL,
  crosscheck: async () => (await import('./crosscheck/index.js')).crosscheck,
  options: [
    {
      flags: '--exercise <slug>',
      summary: 'only this exercise; may be repeated',
      commands: ['run', 'list', 'fuzz', 'crosscheck', 'generate', 'export'],
    },
    {
      flags: '--track <dir>',
      summary: "only the cases that a track's .meta/tests.toml files include",
      commands: ['run', 'list'],
    },
    {
      flags: '--profiles <dir>',
      summary: 'your own profiles, one <exercise>.json for each; may be repeated',
      commands: ['run', 'list', 'fuzz', 'crosscheck', 'lint', 'export'],
      selectsNothing: true,
    },
    {
      flags: '--strict-keys',
      summary: 'allow no digit, and no two capitals in a row, in input keys',
      commands: ['lint'],
    },
    { flags: '--deep-keys', summary: 'check keys at every depth of the input', commands: ['lint'] },
    {
      flags: '--include-published',
      summary: 'also report problems in published cases, which cannot be changed',
      commands: ['lint'],
    },
  ],
  async configure({ exercise, track = [], profiles, ...lintOptions }) {
    const filters = await Promise.all(
      track.map(async (dir) => (await import('./formats/track.js')).trackFilter(dir)),
    );
    const changes: Partial<Kit> = {
      lint: async () => (await import('./lint/index.js')).rulesFor(lintOptions),
      named: namedExercises(exercise),
      defaultRuns: exercise?.length ? undefined : RUNS_FOR_ALL,
      select: (cases) =>
        ofExercises(cases, exercise).filter((testCase) => filters.every((includes) => includes(testCase))),
      generators: async () => (await import('./generators/index.js')).generatorsFor(exercise),
    };
    if (!profiles) return changes;
    return (await import('./domain/profiles/with-profiles.js')).withProfiles(
      { ...kit, ...changes },
      profiles,
    );
  },
};
