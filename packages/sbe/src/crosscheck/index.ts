import type { Crosscheck } from '@conformkit/core';
import type { ReadOptions } from '../formats/framing/reading.js';
import { anonymise } from './anonymise.js';
import { compare, expectation } from './compare.js';
import { details } from './details.js';
import { mutate } from './mutate.js';
import { samplesIn } from './read.js';
import { reduce } from './reduce.js';
import { traits } from './traits.js';

/** `schemas` are the files that `--schema` names. */
export function crosscheckFor(schemas: readonly string[], options: ReadOptions = {}): Crosscheck {
  return {
    read: (paths, notice, onBroken) => samplesIn(paths, { ...options, schemas }, notice, onBroken),
    compare,
    expectation,
    traits,
    details,
    mutate,
    reduce,
    anonymise,
    reducesGenerated: schemas.length > 0,
  };
}
