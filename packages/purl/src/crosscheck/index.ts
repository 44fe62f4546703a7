import type { Crosscheck } from '@conformkit/core';
import { readPurls } from '../domain/purl-files/index.js';
import { anonymise } from './anonymise.js';
import { compare, expectation } from './compare.js';
import { mutate } from './mutate.js';
import { reason } from './reason.js';
import { reduce } from './reduce.js';
import { details, traits } from './traits.js';

export const crosscheck: Crosscheck = {
  /** Each operation is an input of its own, so that a disagreement in one cannot hide one in the other. */
  *read(paths, notice, onBroken) {
    for (const { purl, place } of readPurls(paths, notice, onBroken)) {
      const origin = place.line === undefined ? place.file : `${place.file}:${place.line}`;
      yield { op: 'parse', input: purl, origin };
      yield { op: 'roundtrip', input: purl, origin };
    }
  },
  compare,
  reason,
  expectation,
  traits,
  details,
  mutate,
  reduce,
  anonymise,
};
