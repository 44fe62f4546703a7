import { type Case, isJsonObject, type Json, type JsonObject } from '@conformkit/core';
import type { PropertyProfile } from '#schemas/profile';
import { call, type Expression, expressionOf, isError } from './expressions.js';
import { aboutOp, entryOf } from './load.js';

export type Check = { holds: Expression } | { equal: [actual: Expression, expected: Expression] };

/** Calls whose results get names, and what must be true of those. */
export interface Script {
  repeat: number;
  calls: { name: string; property: string; input: Record<string, Expression> }[];
  checks: Check[];
  /** Over all repeats, it must take at least this many values. */
  varies?: { of: Expression; atLeast: number };
}

/** What a case comes to under its profile. The runner carries it out, and code generation writes it down. */
export type Plan =
  | { skip: string }
  | { script: Script; isList?: true }
  | { input: JsonObject; expected: Json }
  | { input: JsonObject; rejects: true };

/** The name of an operation list's results. */
export const RESULTS = 'results';

function mapValues<A, B>(record: Record<string, A>, change: (value: A) => B): Record<string, B> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value)]));
}

function withConstants(value: Json, constants: Record<string, number> | undefined): Json {
  if (!constants) return value;
  if (Array.isArray(value)) return value.map((item) => withConstants(item, constants));
  return isJsonObject(value)
    ? mapValues(value, (item) => withConstants(item, constants))
    : (entryOf(constants, value) ?? value);
}

function checksOf(means: string, value: Json, result: Expression): Check[] {
  if (means === 'succeeds') return value === false ? [{ holds: call('isError', result) }] : [];
  if (means === 'equals')
    return [isError(value) ? { holds: call('isError', result) } : { equal: [result, { value }] }];
  if (means === 'excludes')
    return [value].flat().map((name) => ({ holds: call('not', call('has', result, { value: name })) }));
  return Object.entries(isJsonObject(value) ? value : {}).map(([name, item]) => ({
    equal: [call('entry', result, { value: name }), { value: item }],
  }));
}

/** Moves the assertions out of a list of operations. One that asserts nothing else must at least not be refused. */
function listScript(
  property: string,
  input: JsonObject,
  { key, assertions }: NonNullable<PropertyProfile['steps']>,
): Script {
  const results = { variable: RESULTS };
  const steps = [input[key] ?? []].flat();
  const checks: Check[] = [{ equal: [call('length', results), { value: steps.length }] }];
  const stripped = steps.map((step, index) => {
    if (!isJsonObject(step)) return step;
    const result = call('index', results, { value: index });
    const present = assertions.filter(
      ({ key, when = {} }) =>
        Object.hasOwn(step, key) && Object.entries(when).every(([name, value]) => step[name] === value),
    );
    const own = present.flatMap(({ key, means }) => checksOf(means, step[key] ?? null, result));
    const decides = own.some(
      (check) => 'equal' in check || ('operator' in check.holds && check.holds.operator === 'isError'),
    );
    checks.push(...(decides ? [] : [{ holds: call('not', call('isError', result)) }]), ...own);
    return Object.fromEntries(
      Object.entries(step).filter(([name]) => !present.some((assertion) => assertion.key === name)),
    );
  });
  return {
    repeat: 1,
    calls: [
      { name: RESULTS, property, input: mapValues({ ...input, [key]: stripped }, (value) => ({ value })) },
    ],
    checks,
  };
}

/** The uuid that a canonical case's id ends in. */
export function uuidOf({ id }: Pick<Case, 'id'>): string | undefined {
  return /[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}(?=(?:~\d+)?$)/.exec(id)?.[0];
}

export function planOf(testCase: Case): Plan {
  const { property, profile, rules } = aboutOp(testCase.op);
  const input = withConstants(testCase.input, profile.constants) as JsonObject;
  const special = entryOf(profile.cases, uuidOf(testCase));
  if (special?.skip) return { skip: special.skip };
  if (special) {
    const read = (written: unknown): Expression =>
      expressionOf(written, { input, expected: testCase.expected });
    const { repeat = 1, calls = [], checks = [], varies } = special;
    const script: Script = {
      repeat,
      calls: calls.map(({ name, call: called, input: given }) => ({
        name,
        property: called,
        input: mapValues(given, read),
      })),
      checks: checks.map(({ holds, equal }) =>
        equal ? { equal: [read(equal[0]), read(equal[1])] } : { holds: read(holds) },
      ),
      varies: varies && { of: read(varies.of), atLeast: varies.atLeast },
    };
    return { script };
  }
  if (testCase.rejects) return { input, rejects: true };
  if (rules.steps) return { script: listScript(property, input, rules.steps), isList: true };
  return { input, expected: withConstants(testCase.expected ?? null, profile.constants) };
}
