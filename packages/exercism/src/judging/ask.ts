import { join } from 'node:path';
import type { Answer, Case, JsonObject, Session } from '@conformkit/core';
import { lawOf } from '../domain/law-name.js';
import { WrongShape } from '../domain/profiles/expressions.js';
import { aboutOp, entryOf } from '../domain/profiles/load.js';
import { planOf } from '../domain/profiles/plan.js';
import { type Call, inputOf, runScript } from './script.js';

/** Thrown to end a case of several calls when the implementation rejects one of them. */
class Rejected {
  constructor(readonly answer: Answer) {}
}

/** Runs a check that makes several calls. The output is `{holds: true}`, or `{broken}` with the check's message. */
async function runCheck(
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

async function askLaw(name: string, testCase: Case, session: Session): Promise<Answer> {
  const { slug } = aboutOp(testCase.op);
  const { LAWS } = await import('./laws/index.js');
  const law = entryOf(entryOf(LAWS, slug), name) ?? session.unsupported(`${slug} has no law "${name}"`);
  return runCheck(slug, session, (call) => law(testCase.input as never, call));
}

/** Writes the case's files to a temporary folder, and replaces their names in the input with their paths. */
function withFilePaths(input: JsonObject, { op, files }: Case, session: Session): JsonObject {
  const key = aboutOp(op).profile.fixtures;
  if (!key || !files) return input;
  const folder = session.stage(files);
  const paths = [input[key] ?? []].flat().map((file) => join(folder, String(file)));
  return { ...input, [key]: paths };
}

/** Makes the call or calls that a case needs. */
export async function ask(testCase: Case, session: Session): Promise<Answer> {
  const law = lawOf(testCase);
  if (law !== undefined) return askLaw(law, testCase, session);
  const { op } = testCase;
  const plan = planOf(testCase);
  switch (plan.kind) {
    case 'skip':
      return session.unsupported(plan.reason);
    case 'script':
      return runCheck(aboutOp(op).slug, session, (call) => runScript(plan.script, call));
    case 'steps':
      return session.call(op, inputOf(plan.script.calls[0]?.input ?? {}, new Map()));
    case 'returns':
    case 'rejects':
      return session.call(op, withFilePaths(plan.input, testCase, session));
  }
}
