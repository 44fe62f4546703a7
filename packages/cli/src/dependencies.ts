import { createRequire } from 'node:module';

// The build bundles these two, since finding and loading their files takes longer than running them.
export * as commander from 'commander';
export { default as picocolors } from 'picocolors';

/** Loaded on first use, since a run without failures shows no diff. */
export function diff(): typeof import('diff') {
  return createRequire(import.meta.url)('diff');
}
