import type { Fault, Implementation } from '../implementations/implementation.js';
import { jsonEqual } from '../json/equal.js';
import type { Json, JsonObject } from '../json/value.js';
import { formatPath, violationsOf } from '../json/violation.js';
import type { Case, SuiteCase } from '../model/case.js';
import {
  type Answer,
  type Difference,
  type Kit,
  type Operation,
  operationOf,
  type Session,
} from '../model/kit.js';
import type { Result } from '../model/report.js';
import { withoutParticulars } from './failure-kind.js';
import { Stage } from './stage.js';

/** Carries a reply that is no answer past the kit, which could take it for a rejection. */
class NoAnswer {
  constructor(readonly reply: { unsupported: string } | { fault: Fault }) {}
}

function differenceIn(
  answer: Answer,
  testCase: Case,
  operation: Operation | undefined,
): Difference | { unsupported: string } | undefined {
  const { rejects, mayReject, expected, input } = testCase;
  if ('error' in answer) {
    if (rejects || mayReject) return undefined;
    const rejected = 'rejected a valid input';
    return {
      kind: `${rejected}: ${withoutParticulars(answer.error, input)}`,
      message: `${rejected}: ${answer.error}`,
    };
  }
  if (rejects) {
    const kind = 'accepted an invalid input';
    return { kind, message: rejects === true ? kind : `${kind}: ${rejects}` };
  }
  const [violation] = operation?.output
    ? violationsOf(operation.output, JSON.parse(JSON.stringify(answer.output)))
    : [];
  if (violation) {
    const kind = 'the output has the wrong shape';
    return { kind, message: `${kind}: ${formatPath(['output', ...violation.path])}: ${violation.message}` };
  }
  if (operation?.compare) return operation.compare(answer.output, testCase);
  return jsonEqual(answer.output, expected) ? undefined : { kind: 'wrong output' };
}

/** Files can be large and shared by many cases, so only a result that shows them has them. */
function passed(testCase: SuiteCase): Result {
  const { id, op, input, expected, rejects, mayReject, description, level, specRef, tags, suite, groups } =
    testCase;
  return {
    id,
    op,
    status: 'pass',
    input,
    expected,
    rejects,
    mayReject,
    description,
    groups,
    level,
    specRef,
    tags,
    suite,
  };
}

/** Puts cases to one implementation, one at a time. */
export class Judge {
  readonly #stage = new Stage();
  readonly #session: Session;

  constructor(
    private readonly kit: Kit,
    private readonly implementation: Implementation,
    description: JsonObject,
  ) {
    this.#session = {
      description,
      stage: (files) => this.#stage.put(files),
      unsupported(reason) {
        throw new NoAnswer({ unsupported: reason });
      },
      async call(op: string, input: Json) {
        const reply = await implementation.call(op, input);
        if ('fault' in reply || 'unsupported' in reply) throw new NoAnswer(reply);
        return reply;
      },
    };
  }

  async judge(testCase: SuiteCase): Promise<Result> {
    const result = passed(testCase);
    if (testCase.skip !== undefined)
      return { ...result, status: 'skip', message: testCase.skip || 'no reason is given' };
    const { op, input, files, level, erratum } = testCase;
    const operation = operationOf(this.kit, op);
    const asked = operation?.ask?.(testCase, this.#session).catch((error: unknown) => {
      if (error instanceof NoAnswer) return error.reply;
      throw error;
    });
    const reply = asked ? this.#stage.unplaced(await asked) : await this.implementation.call(op, input);
    if ('fault' in reply) return { ...result, status: 'error', files, ...reply.fault };
    if ('unsupported' in reply) return { ...result, status: 'unsupported', message: reply.unsupported };

    if ('error' in reply) result.rejection = reply.error;
    else result.actual = reply.output;
    const difference = differenceIn(reply, testCase, operation);
    if (!difference) return result;
    if ('unsupported' in difference)
      return { ...result, status: 'unsupported', message: difference.unsupported };
    const { kind, message = kind, compared, minor } = difference;
    const status = erratum ? 'disputed' : level === 'required' && !minor ? 'fail' : 'warn';
    return { ...result, status, files, kind, message, compared, reason: erratum };
  }

  /** Removes the staged files. */
  clear(): void {
    this.#stage.clear();
  }
}
