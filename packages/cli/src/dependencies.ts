// These packages are CommonJS. Importing one makes Node scan its source for exports, at twice the cost of
// requiring it, and start-up is most of a short run.
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);

export const commander: typeof import('commander') = require('commander');
export const picocolors: typeof import('picocolors') = require('picocolors');

/** Loaded on first use, since a run without failures shows no diff. */
export function diff(): typeof import('diff') {
  return require('diff');
}
