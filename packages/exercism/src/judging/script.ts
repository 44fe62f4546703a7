import { type Json, type JsonObject, jsonEqual, stringifyJson } from '@conformkit/core';
import { describeExpression, evaluate, WrongShape } from '../profiles/expressions.js';
import type { Check, Script } from '../profiles/plan.js';

export type Call = (property: string, input: JsonObject) => Promise<Json>;

/** How the first check that fails does so. */
export function failedCheck(
  checks: readonly Check[],
  variables: ReadonlyMap<string, Json>,
): string | undefined {
  for (const check of checks) {
    const subject = 'holds' in check ? check.holds : check.equal[0];
    try {
      const actual = evaluate(subject, variables);
      const expected = 'holds' in check || evaluate(check.equal[1], variables);
      if (jsonEqual(actual, expected)) continue;
      return 'holds' in check
        ? `${describeExpression(subject)} does not hold`
        : `${describeExpression(subject)} is ${stringifyJson(actual)}, not ${stringifyJson(expected)}`;
    } catch (error) {
      if (error instanceof WrongShape) return `${describeExpression(subject)}: ${error.message}`;
      throw error;
    }
  }
  return undefined;
}

/** Says how the results break the script, if they do. Throws `WrongShape` where one cannot be passed on. */
export async function runScript(
  { repeat, calls, checks, varies }: Script,
  call: Call,
): Promise<string | undefined> {
  const seen = new Set<string>();
  for (let round = 0; round < repeat; round++) {
    const variables = new Map<string, Json>();
    for (const { name, property, input } of calls) {
      const given = Object.entries(input).map(([key, expression]) => [key, evaluate(expression, variables)]);
      variables.set(name, await call(property, Object.fromEntries(given)));
    }
    const failure = failedCheck(checks, variables);
    if (failure)
      return `${failure}, with ${[...variables].map(([name, value]) => `${name} = ${stringifyJson(value)}`).join(', ')}`;
    if (!varies) continue;
    seen.add(stringifyJson(evaluate(varies.of, variables)));
    if (checks.length === 0 && seen.size >= varies.atLeast) break;
  }
  if (!varies || seen.size >= varies.atLeast) return undefined;
  return `${describeExpression(varies.of)} took ${seen.size} values in ${repeat} calls, and should take at least ${varies.atLeast}`;
}
