import type { Crosscheck } from '@conformkit/core';
import { compare, expectation } from './compare.js';
import { mutate } from './mutate.js';
import { whyMayReject } from './open-points.js';
import { type ReadOptions, readerWith } from './read.js';
import { anonymise, reduce } from './reduce.js';
import { traits } from './traits.js';

export function crosscheckWith(options: ReadOptions): Crosscheck {
  const read = readerWith(options);
  return { read, compare, mayReject: whyMayReject, expectation, traits, mutate, reduce, anonymise };
}
