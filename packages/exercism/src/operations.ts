import { join } from 'node:path';
import {
  type Answer,
  type Case,
  type Difference,
  ExactNumber,
  isJsonObject,
  type Json,
  type JsonObject,
  type Operation,
  type Session,
} from '@conformkit/core';
import { validate as input } from '#schemas/input';
import { sameResult } from './judging/compare.js';
import { type Call, failedCheck, runScript } from './judging/script.js';
import { evaluate, WrongShape } from './profiles/expressions.js';
import { aboutOp, entryOf } from './profiles/load.js';
import { planOf, RESULTS } from './profiles/plan.js';

/** A rejection in the middle of several calls. */
class Rejected {
  constructor(readonly answer: Answer) {}
}

/** A case whose `expected` is `{"$law": name}` has no expected value. */
export const lawOf = ({ expected }: Case): string | undefined =>
  isJsonObject(expected) && typeof expected.$law === 'string' ? expected.$law : undefined;

/** The answer to a case of several calls says whether what it checks holds. */
async function verdict(
  slug: string,
  session: Session,
  check: (call: Call) => Promise<string | undefined>,
): Promise<Answer> {
  try {
    const broken = await check(async (property, given) => {
      const answer = await session.call(`${slug}/${property}`, given);
      if ('error' in answer) throw new Rejected(answer);
      return answer.output;
    });
    return { output: broken === undefined ? { holds: true } : { broken } };
  } catch (error) {
    if (error instanceof WrongShape) return { output: { broken: error.message } };
    if (error instanceof Rejected) return error.answer;
    throw error;
  }
}

async function ask(testCase: Case, session: Session): Promise<Answer> {
  const { op, files } = testCase;
  const { slug, profile } = aboutOp(op);
  const name = lawOf(testCase);
  if (name !== undefined) {
    const law =
      entryOf(entryOf((await import('./laws/index.js')).LAWS, slug), name) ??
      session.unsupported(`${slug} has no law "${name}"`);
    return verdict(slug, session, (call) => law(testCase.input as never, call));
  }
  const plan = planOf(testCase);
  if ('skip' in plan) return session.unsupported(plan.skip);
  if ('script' in plan) {
    if (!plan.isList) return verdict(slug, session, (call) => runScript(plan.script, call));
    const given = Object.entries(plan.script.calls[0]?.input ?? {}).map(([key, value]) => [
      key,
      evaluate(value, new Map()),
    ]);
    return session.call(op, Object.fromEntries(given));
  }
  if (!profile.fixtures || !files) return session.call(op, plan.input);
  const folder = session.stage(files);
  const paths = [plan.input[profile.fixtures] ?? []].flat().map((file) => join(folder, String(file)));
  return session.call(op, { ...plan.input, [profile.fixtures]: paths });
}

function compare(output: Json, testCase: Case): Difference | undefined {
  const { profile, rules } = aboutOp(testCase.op);
  const plan = planOf(testCase);
  const law = lawOf(testCase);
  if (law !== undefined || ('script' in plan && !plan.isList)) {
    const { broken } = output as JsonObject;
    return broken === undefined
      ? undefined
      : { kind: law ? `breaks the law ${law}` : 'a check failed', message: String(broken) };
  }
  if ('script' in plan) {
    const message = failedCheck(plan.script.checks, new Map([[RESULTS, output]]));
    return message === undefined ? undefined : { kind: 'wrong result of an operation', message };
  }
  const isBig =
    profile.bigIntegers?.includes('') && typeof output === 'string' && /^(0|-?[1-9]\d*)$/.test(output);
  return 'expected' in plan && sameResult(plan.expected, isBig ? new ExactNumber(output) : output, rules)
    ? undefined
    : { kind: 'wrong result' };
}

/** Laws and checks in prose may share an input. */
function contradicts(a: Case, b: Case): boolean {
  const [left, right] = [a, b].map((testCase) => lawOf(testCase) === undefined && planOf(testCase));
  return Boolean(
    left &&
      right &&
      'expected' in left &&
      'expected' in right &&
      !sameResult(left.expected, right.expected, aboutOp(a.op).rules),
  );
}

export const property: Operation = {
  summary: "the case's input → the result",
  input,
  ask,
  compare,
  contradicts,
  orderedInput: true,
};
