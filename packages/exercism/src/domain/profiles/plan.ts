import { type Case, isJsonObject, type Json, type JsonObject } from '@conformkit/core';
import type { Profile, PropertyProfile } from '#schemas/profile';
import { withConstants } from './constants.js';
import { call, type Expression, expressionOf, isError } from './expressions.js';
import { aboutOp, entryOf } from './load.js';
import { profileNeedOf } from './needs/index.js';
import { assertionsIn } from './needs/operations.js';
import { uuidOf } from './uuid.js';

export type Check =
  { holds: Expression } | { equal: [actual: Expression, expected: Expression]; eitherWay?: boolean };

/** Calls whose results are stored in variables, and checks on those variables. */
export interface Script {
  repeat: number;
  calls: { name: string; property: string; input: Record<string, Expression> }[];
  checks: Check[];
  /** An expression that must have at least this many different values over all repeats. */
  varies?: { of: Expression; atLeast: number };
}

/** How to test a case, given its profile. The runner carries the plan out, and codegen writes it as a test. */
export type Plan =
  | { kind: 'skip'; reason: string }
  | { kind: 'returns'; input: JsonObject; expected: Json }
  | { kind: 'rejects'; input: JsonObject }
  // One call with a list of operations, and checks on the list of results.
  | { kind: 'steps'; script: Script }
  // Calls and checks that the profile gives for a case that is written in prose.
  | { kind: 'script'; script: Script };

/** The variable that holds the results of a list of operations. */
export const RESULTS = 'results';

/** Where a profile lists keys, this one means the result itself. */
export const WHOLE_RESULT = '';

function mapValues<A, B>(record: Record<string, A>, change: (value: A) => B): Record<string, B> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value)]));
}

/** The checks for one assertion in a step, such as `"should_succeed": false`. The profile says what its key `means`. */
function checksOf(
  { means, eitherWay }: { means: string; eitherWay?: boolean },
  value: Json,
  result: Expression,
): Check[] {
  const isRejected: Check = { holds: call('isError', result) };
  if (means === 'succeeds') return value === false ? [isRejected] : [];
  if (means === 'equals') return isError(value) ? [isRejected] : [{ equal: [result, { value }], eitherWay }];
  if (means === 'excludes')
    return [value].flat().map((name) => ({ holds: call('not', call('has', result, { value: name })) }));
  if (!isJsonObject(value)) return [];
  return Object.entries(value).map(([name, item]) => ({
    equal: [call('entry', result, { value: name }), { value: item }],
  }));
}

function expectsValueOrError(check: Check): boolean {
  return 'equal' in check || ('operator' in check.holds && check.holds.operator === 'isError');
}

/** Turns the assertions in a list of operations into checks. A step that expects no value and no error must succeed. */
function stepsScript(
  property: string,
  input: JsonObject,
  { key, assertions }: NonNullable<PropertyProfile['steps']>,
): Script {
  const results = { variable: RESULTS };
  const steps = [input[key] ?? []].flat();
  const checks: Check[] = [{ equal: [call('length', results), { value: steps.length }] }];
  const withoutAssertions = steps.map((step, index) => {
    if (!isJsonObject(step)) return step;
    const result = call('index', results, { value: index });
    const present = assertionsIn(step, assertions);
    const stepChecks = present.flatMap((assertion) =>
      checksOf(assertion, step[assertion.key] ?? null, result),
    );
    if (!stepChecks.some(expectsValueOrError)) checks.push({ holds: call('not', call('isError', result)) });
    checks.push(...stepChecks);
    return Object.fromEntries(
      Object.entries(step).filter(([name]) => !present.some((assertion) => assertion.key === name)),
    );
  });
  const given = mapValues({ ...input, [key]: withoutAssertions }, (value) => ({ value }));
  return { repeat: 1, calls: [{ name: RESULTS, property, input: given }], checks };
}

/** Reads the script that a profile gives for one case. It may refer to the case's `$input` and `$expected`. */
function proseScript(
  { repeat = 1, calls = [], checks = [], varies }: NonNullable<Profile['cases']>[string],
  known: { input: Json; expected: Json | undefined },
): Script {
  const read = (written: unknown): Expression => expressionOf(written, known);
  return {
    repeat,
    calls: calls.map(({ name, call: property, input }) => ({
      name,
      property,
      input: mapValues(input, read),
    })),
    checks: checks.map(({ holds, equal }) => {
      if (equal) return { equal: [read(equal[0]), read(equal[1])] };
      return { holds: read(holds) };
    }),
    varies: varies && { of: read(varies.of), atLeast: varies.atLeast },
  };
}

export function planOf(testCase: Case): Plan {
  const { property, profile, rules } = aboutOp(testCase.op);
  const input = withConstants(testCase.input, profile.constants) as JsonObject;
  const { expected } = testCase;
  const special = entryOf(profile.cases, uuidOf(testCase));
  if (special?.skip) return { kind: 'skip', reason: special.skip };
  if (special) return { kind: 'script', script: proseScript(special, { input, expected }) };
  const need = profileNeedOf(testCase);
  if (need) return { kind: 'skip', reason: `it ${need}` };
  if (testCase.rejects) return { kind: 'rejects', input };
  if (rules.steps) return { kind: 'steps', script: stepsScript(property, input, rules.steps) };
  return { kind: 'returns', input, expected: withConstants(expected ?? null, profile.constants) };
}
