import { type Case, type Difference, ExactNumber, type Json, type JsonObject } from '@conformkit/core';
import type { Profile } from '#schemas/profile';
import { lawOf } from '../domain/law-name.js';
import { aboutOp } from '../domain/profiles/load.js';
import { planOf, RESULTS, WHOLE_RESULT } from '../domain/profiles/plan.js';
import { sameResult } from './same-result.js';
import { failedCheck } from './script.js';

/** `ask` has already checked a law or a script, and left the message of a failure in `broken`. */
function reportedFailure(output: Json, kind: string): Difference | undefined {
  const { broken } = output as JsonObject;
  return broken === undefined ? undefined : { kind, message: String(broken) };
}

/** An exercise whose result is a big integer may return it as a string of digits. */
export function withBigInteger(output: Json, { bigIntegers }: Profile): Json {
  if (!bigIntegers?.includes(WHOLE_RESULT) || typeof output !== 'string') return output;
  return /^(0|-?[1-9]\d*)$/.test(output) ? new ExactNumber(output) : output;
}

/** How an output differs from what the case expects, if it does. */
export function compare(output: Json, testCase: Case): Difference | undefined {
  const law = lawOf(testCase);
  if (law !== undefined) return reportedFailure(output, `breaks the law ${law}`);
  const plan = planOf(testCase);
  if (plan.kind === 'script') return reportedFailure(output, 'a check failed');
  if (plan.kind === 'steps') {
    const message = failedCheck(plan.script.checks, new Map([[RESULTS, output]]));
    return message === undefined ? undefined : { kind: 'wrong result of an operation', message };
  }
  const { profile, rules } = aboutOp(testCase.op);
  if (plan.kind === 'returns' && sameResult(plan.expected, withBigInteger(output, profile), rules))
    return undefined;
  return { kind: 'wrong result' };
}
