import type { Crosscheck } from '@conformkit/core';
import { ask } from './ask.js';
import { compare, expectation } from './compare.js';
import { type ReadOptions, read } from './read.js';

export function crosscheckWith(options: ReadOptions): Crosscheck {
  return { read: (paths, notice) => read(paths, options, notice), ask, compare, expectation };
}
