import { type Difference, isJsonObject, type Json, type JsonObject, jsonEqual } from '@conformkit/core';
import type { PropertyProfile } from '#schemas/profile';
import { isError } from '../domain/profiles/expressions.js';

type Rules = NonNullable<PropertyProfile['steps']>;

/** Steps that give a value even where a case asserts none. What any other such step returns does not count. */
const GIVES_VALUE = ['read', 'pop', 'shift', 'peek', 'count', 'set_value'];

export const stepName = ({ operation, type, command }: JsonObject): string =>
  String(operation ?? type ?? command);

export function stepsIn(input: Json, { key }: Pick<Rules, 'key'>): JsonObject[] {
  return isJsonObject(input) ? [input[key] ?? []].flat().filter(isJsonObject) : [];
}

function assertionsFor(step: JsonObject, { assertions }: Rules): Rules['assertions'] {
  return assertions.filter(({ when = {} }) =>
    Object.entries(when).every(([name, value]) => step[name] === value),
  );
}

/** The value of a step that was not rejected, if it has one. No callbacks may be `null` or `{}`. */
function valueIn(result: Json, step: JsonObject, rules: Rules): Json | undefined {
  const isAsserted = assertionsFor(step, rules).some(
    ({ key, means }) => means !== 'succeeds' && Object.hasOwn(step, key) && !isError(step[key]),
  );
  if (!isAsserted && !GIVES_VALUE.includes(stepName(step))) return undefined;
  return stepName(step) === 'set_value' ? (result ?? {}) : result;
}

/** Names the first step whose results differ. */
export function compareSteps(first: Json, second: Json, input: Json, rules: Rules): Difference | undefined {
  if (jsonEqual(first, second)) return undefined;
  if (!Array.isArray(first) || !Array.isArray(second) || first.length !== second.length)
    return { kind: 'the numbers of results differ' };
  for (const [at, step] of stepsIn(input, rules).entries()) {
    const [left = null, right = null] = [first[at], second[at]];
    if (isError(left) && isError(right)) continue;
    const isRejected = isError(left) || isError(right);
    if (!isRejected && jsonEqual(valueIn(left, step, rules), valueIn(right, step, rules))) continue;
    const kind = `${isRejected ? 'only one side rejects' : 'the results differ for'} ${stepName(step)}`;
    return { kind, message: `${kind}, at step ${at + 1}` };
  }
  return undefined;
}

function assertedStep(step: JsonObject, result: Json, callbacks: string[], rules: Rules): JsonObject {
  const assertions = assertionsFor(step, rules);
  const asserted = Object.fromEntries(
    Object.entries(step).filter(([name]) => !assertions.some(({ key }) => key === name)),
  );
  const value = isError(result) ? result : valueIn(result, step, rules);
  for (const { key, means } of value === undefined ? [] : assertions) {
    if (means === 'equals') asserted[key] = value ?? null;
    if (stepName(step) !== 'set_value' || !isJsonObject(value)) continue;
    if (means === 'includes') asserted[key] = value;
    if (means === 'excludes') asserted[key] = callbacks.filter((name) => !Object.hasOwn(value, name));
  }
  return asserted;
}

/** The input, with assertions that these results meet in place of its own. */
export function withAssertions(results: Json, input: Json, rules: Rules): Json {
  const steps = stepsIn(input, rules);
  if (!isJsonObject(input) || !Array.isArray(results) || results.length !== steps.length) return input;
  const callbacks = steps.filter((step) => stepName(step) === 'add_callback').map(({ name }) => String(name));
  return {
    ...input,
    [rules.key]: steps.map((step, at) => assertedStep(step, results[at] ?? null, callbacks, rules)),
  };
}
