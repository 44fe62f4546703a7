import { join } from 'node:path';
import { configDefaults, defineConfig } from 'vitest/config';
import { childCoverage } from './tools/testing/child-coverage.js';

// Tests reach these through the build or a child process, so vitest cannot tell which tests an edit affects.
const SOURCES = [
  'packages/*/{src,bin,schemas,starters,templates,profiles,examples}/**',
  'packages/*/*.json',
  'suites/*/{*.json,cases/**}',
  'tools/*/*.{js,ts}',
];

export default defineConfig({
  root: import.meta.dirname,
  plugins: [childCoverage],
  server: { watch: { ignored: ['**/{dist,generated,.turbo,.installed,.reports}/**'] } },
  test: {
    include: ['{packages,tools}/*/test/**/*.test.ts'],
    globalSetup: 'tools/testing/global-setup.js',
    setupFiles: 'tools/testing/file-setup.js',
    forceRerunTriggers: [
      ...configDefaults.forceRerunTriggers,
      ...SOURCES.map((pattern) => join(import.meta.dirname, pattern).replaceAll('\\', '/')),
    ],
    // Many tests wait for real processes, which a busy machine slows down.
    maxWorkers: '150%',
    testTimeout: 240_000,
    coverage: {
      // Source maps lead from dist back to src.
      include: ['packages/*/src/**/*.ts', 'packages/*/dist/*.js'],
      reporter: ['text-summary', 'html', 'lcovonly'],
      reportOnFailure: true,
    },
  },
});
