import { type Json, type JsonObject, jsonEqual, stringifyJson } from '@conformkit/core';
import { describeExpression, type Expression, evaluate, WrongShape } from '../domain/profiles/expressions.js';
import type { Check, Script } from '../domain/profiles/plan.js';

/** Calls a property of the exercise under test, and returns its result. */
export type Call = (property: string, input: JsonObject) => Promise<Json>;

type Variables = ReadonlyMap<string, Json>;

/** Evaluates the input of one of a script's calls. */
export function inputOf(input: Record<string, Expression>, variables: Variables): JsonObject {
  return Object.fromEntries(
    Object.entries(input).map(([key, expression]) => [key, evaluate(expression, variables)]),
  );
}

function failureOf(check: Check, variables: Variables, isReversed: boolean): string | undefined {
  const subject = 'holds' in check ? check.holds : check.equal[0];
  try {
    const actual = evaluate(subject, variables);
    if ('holds' in check) return actual === true ? undefined : `${describeExpression(subject)} does not hold`;
    const written = evaluate(check.equal[1], variables);
    const expected = isReversed && check.eitherWay && Array.isArray(written) ? written.toReversed() : written;
    if (jsonEqual(actual, expected)) return undefined;
    return `${describeExpression(subject)} is ${stringifyJson(actual)}, not ${stringifyJson(expected)}`;
  } catch (error) {
    if (error instanceof WrongShape) return `${describeExpression(subject)}: ${error.message}`;
    throw error;
  }
}

/** The message of the first check that fails, if any does. Lists that may go either way must all go the same way. */
export function failedCheck(checks: readonly Check[], variables: Variables): string | undefined {
  let ways = checks.some((check) => 'equal' in check && check.eitherWay) ? [false, true] : [false];
  for (const check of checks) {
    const failures = ways.map((isReversed) => failureOf(check, variables, isReversed));
    ways = ways.filter((_, at) => failures[at] === undefined);
    if (ways.length === 0) return failures[0];
  }
  return undefined;
}

function describeVariables(variables: Variables): string {
  return [...variables].map(([name, value]) => `${name} = ${stringifyJson(value)}`).join(', ');
}

/** Returns a message if the script fails. Throws `WrongShape` if a result is not usable as the next call's input. */
export async function runScript(
  { repeat, calls, checks, varies }: Script,
  call: Call,
): Promise<string | undefined> {
  const seen = new Set<string>();
  for (let round = 0; round < repeat; round++) {
    const variables = new Map<string, Json>();
    for (const { name, property, input } of calls)
      variables.set(name, await call(property, inputOf(input, variables)));
    const failure = failedCheck(checks, variables);
    if (failure) return `${failure}, with ${describeVariables(variables)}`;
    if (!varies) continue;
    seen.add(stringifyJson(evaluate(varies.of, variables)));
    if (checks.length === 0 && seen.size >= varies.atLeast) break;
  }
  if (!varies || seen.size >= varies.atLeast) return undefined;
  return `${describeExpression(varies.of)} took ${seen.size} values in ${repeat} calls, and should take at least ${varies.atLeast}`;
}
