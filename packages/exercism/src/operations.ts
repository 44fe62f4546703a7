import type { Operation } from '@conformkit/core';
import { validate as input } from '#schemas/input';
import { ask } from './judging/ask.js';
import { compare } from './judging/compare.js';
import { contradicts } from './judging/contradicts.js';

/** Every `<exercise>/<property>` is this one operation. The exercise's profile supplies the differences. */
export const property: Operation = {
  summary: "the case's input → the result",
  input,
  ask,
  compare,
  contradicts,
  orderedInput: true,
};
