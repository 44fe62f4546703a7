import { type Case, type Crosscheck, isJsonObject, type Json, jsonEqual } from '@conformkit/core';
import { lawOf } from '../domain/law-name.js';
import { planOf } from '../domain/profiles/plan.js';
import { compare } from '../judging/compare.js';

const holds = (output: Json): boolean => isJsonObject(output) && output.broken === undefined;

export const crosscheck: Crosscheck = {
  compare(first, second, sample) {
    const testCase = sample as Case;
    const plan = lawOf(testCase) === undefined ? planOf(testCase).kind : 'law';
    if (plan === 'law' || plan === 'script')
      return holds(first) === holds(second) ? undefined : { kind: 'a check holds on one side only' };
    // Where both meet the case, they differ only in what the exercise leaves open.
    if (!compare(first, testCase) && !compare(second, testCase)) return undefined;
    const matches = (output: Json, expected: Json): boolean =>
      !compare(output, { ...testCase, expected, rejects: undefined });
    if (jsonEqual(first, second) || matches(first, second) || matches(second, first)) return undefined;
    return { kind: 'the results differ' };
  },
};
