import type { Fault, Implementation, Reply } from '../implementations/implementation.js';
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
import { withoutDetails } from './failure-kind.js';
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
      kind: `${rejected}: ${withoutDetails(answer.error, input)}`,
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

function passed(testCase: SuiteCase): Result {
  const { id, op, input, expected, rejects, mayReject, files } = testCase;
  const { description, level, specRef, tags, suite, groups } = testCase;
  return {
    id,
    op,
    status: 'pass',
    input,
    expected,
    rejects,
    mayReject,
    files,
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
    if (testCase.skip !== undefined)
      return { ...passed(testCase), status: 'skip', message: testCase.skip || 'no reason is given' };
    const unclaimed = this.kit.unclaimed?.(this.#session.description, testCase);
    if (unclaimed !== undefined)
      return { ...passed(testCase), status: 'unsupported', unclaimed: true, message: unclaimed };
    const result = await this.#check(testCase);
    const isWrong = result.status === 'fail' || result.status === 'warn';
    if (isWrong && (await this.#isDisputed(testCase)))
      return { ...result, status: 'disputed', reason: testCase.erratum };
    return result;
  }

  /** Whether the implementation gives one of the answers that an erratum supports. */
  async #isDisputed(testCase: SuiteCase): Promise<boolean> {
    const { erratum, disputedAnswers } = testCase;
    if (erratum === undefined) return false;
    if (!disputedAnswers) return true;
    for (const { expected, rejects } of disputedAnswers) {
      const { status } = await this.#check({ ...testCase, expected, rejects, mayReject: undefined });
      if (status === 'pass') return true;
    }
    return false;
  }

  async #ask(testCase: Case, operation: Operation | undefined): Promise<Reply> {
    if (!operation?.ask) return this.implementation.call(testCase.op, testCase.input);
    try {
      return this.#stage.unplaced(await operation.ask(testCase, this.#session));
    } catch (error) {
      if (error instanceof NoAnswer) return this.#stage.unplaced(error.reply);
      throw error;
    }
  }

  async #check(testCase: SuiteCase): Promise<Result> {
    const result = passed(testCase);
    const operation = operationOf(this.kit, testCase.op);
    const reply = await this.#ask(testCase, operation);
    if ('fault' in reply) {
      const { type, kind, message } = reply.fault;
      return { ...result, status: 'error', fault: type, kind, message };
    }
    if ('unsupported' in reply) return { ...result, status: 'unsupported', message: reply.unsupported };

    if ('error' in reply) result.rejection = reply.error;
    else result.actual = reply.output;
    const difference = differenceIn(reply, testCase, operation);
    if (!difference) return result;
    if ('unsupported' in difference)
      return { ...result, status: 'unsupported', message: difference.unsupported };
    const { kind, message = kind, compared, minor } = difference;
    const status = testCase.level === 'required' && !minor ? 'fail' : 'warn';
    return { ...result, status, kind, message, compared };
  }

  /** Removes the staged files. */
  clear(): void {
    this.#stage.clear();
  }
}
