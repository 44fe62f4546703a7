import type { Crosscheck } from '@conformkit/core';
import { ask, compare, expectation, mayReject } from './compare.js';
import { mutate } from './mutate.js';
import { reduce } from './reduce.js';
import { traits } from './traits.js';

export const crosscheck: Crosscheck = { ask, compare, mayReject, expectation, traits, mutate, reduce };
