import type { Crosscheck } from '@conformkit/core';
import { anonymise } from './anonymise.js';
import { ask } from './ask.js';
import { compare, expectation } from './compare.js';
import { mutate } from './mutate.js';
import { type ReadOptions, read } from './read.js';
import { reduce } from './reduce.js';
import { traits } from './traits.js';

export function crosscheckWith(options: ReadOptions): Crosscheck {
  return {
    read: (paths, notice) => read(paths, options, notice),
    ask,
    compare,
    expectation,
    traits,
    mutate,
    reduce,
    anonymise,
  };
}
