import {
  type Answer,
  type Case,
  type Comparison,
  isJsonObject,
  type Json,
  type Sample,
  type Session,
} from '@conformkit/core';
import { coinCount } from '../domain/coin-count.js';
import { lawOf } from '../domain/law-name.js';
import { aboutOp } from '../domain/profiles/load.js';
import { planOf } from '../domain/profiles/plan.js';
import { ask as askCase } from '../judging/ask.js';
import { withBigInteger } from '../judging/compare.js';
import { sameResult } from '../judging/same-result.js';
import { compareSteps, withAssertions } from './steps.js';

/** Whether a law or a script checks the results, which may then be random. */
function isChecked(sample: Sample): boolean {
  return lawOf(sample as Case) !== undefined || planOf(sample as Case).kind === 'script';
}

const brokenIn = (output: Json): Json | undefined => (isJsonObject(output) ? output.broken : undefined);

/** In the exercise change, several sets of coins can be the fewest. */
function isFewestCoins(output: Json, { op, input }: Sample): boolean {
  if (op !== 'change/findFewestCoins' || !Array.isArray(output) || !isJsonObject(input)) return false;
  const { coins, target } = input;
  if (!Array.isArray(coins) || typeof target !== 'number') return false;
  return (
    output.every((coin) => coins.includes(coin)) &&
    output.reduce<number>((sum, coin) => sum + Number(coin), 0) === target &&
    output.length === coinCount(coins as number[], target)
  );
}

/** A rejection breaks a law or a script. */
export async function ask(sample: Sample, session: Session): Promise<Answer> {
  const answer = await askCase(sample as Case, session);
  if ('output' in answer || !isChecked(sample)) return answer;
  return { output: { broken: `a call was rejected: ${answer.error}` } };
}

export function compare(first: Json, second: Json, sample: Sample): Comparison | undefined {
  if (isChecked(sample)) {
    const [broken, alsoBroken] = [first, second].flatMap((output) => brokenIn(output) ?? []);
    if (alsoBroken !== undefined)
      return { unsupported: 'a check fails on both sides, so no results are compared' };
    const kind = 'a check holds on one side only';
    return broken === undefined ? undefined : { kind, message: `${kind}: ${broken}` };
  }
  const { profile, rules } = aboutOp(sample.op);
  if (rules.steps) return compareSteps(first, second, sample.input, rules.steps);
  // Two sound results may be off in opposite directions.
  const loose = { ...rules, tolerance: rules.tolerance && 2 * rules.tolerance };
  if (sameResult(withBigInteger(first, profile), withBigInteger(second, profile), loose)) return undefined;
  return isFewestCoins(first, sample) && isFewestCoins(second, sample)
    ? undefined
    : { kind: 'the results differ' };
}

/** In older data, `null` or -1 may stand for an error. */
export function mayReject(output: Json, testCase: Case): string | undefined {
  if (!testCase.mayReject || compare(output, testCase.expected ?? null, testCase)) return undefined;
  return 'the case allows a rejection as well as this result';
}

export function expectation(output: Json, sample: Sample): Partial<Pick<Case, 'input' | 'expected'>> {
  if (isChecked(sample)) return { expected: sample.expected ?? null };
  const { profile, rules } = aboutOp(sample.op);
  if (rules.steps) return { input: withAssertions(output, sample.input, rules.steps), expected: {} };
  if (isFewestCoins(output, sample)) return { expected: { $law: 'fewest-coins-add-up' } };
  return { expected: withBigInteger(output, profile) };
}
