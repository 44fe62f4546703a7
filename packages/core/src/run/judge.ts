import { withoutDetails } from '../causes/failure-kind.js';
import type { Implementation } from '../implementations/implementation.js';
import { jsonEqual } from '../json/equal.js';
import type { JsonObject } from '../json/value.js';
import type { Case, SuiteCase } from '../model/case.js';
import { type Answer, type Difference, type Kit, type Operation, operationOf } from '../model/kit.js';
import type { Result } from '../model/report.js';
import type { Announcer } from './announcer.js';
import { Asker, shapeProblemIn } from './asker.js';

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
  const problem = shapeProblemIn(answer.output, operation);
  if (problem) return problem;
  if (operation?.compare) return operation.compare(answer.output, testCase);
  return jsonEqual(answer.output, expected) ? undefined : { kind: 'wrong output' };
}

/** The result of a case that passed, without the answer. */
export function bareResult(testCase: SuiteCase): Result {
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
  readonly #asker: Asker;

  constructor(
    private readonly kit: Kit,
    implementation: Implementation,
    description: JsonObject,
  ) {
    this.#asker = new Asker(kit, implementation, description);
  }

  get announcers(): Announcer[] {
    return this.#asker.announcer ? [this.#asker.announcer] : [];
  }

  async judge(testCase: SuiteCase): Promise<Result> {
    if (testCase.skip !== undefined)
      return { ...bareResult(testCase), status: 'skip', message: testCase.skip || 'no reason is given' };
    const unclaimed = this.kit.unclaimed?.(this.#asker.description, testCase);
    if (unclaimed !== undefined)
      return { ...bareResult(testCase), status: 'unsupported', unclaimed: true, message: unclaimed };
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

  async #check(testCase: SuiteCase): Promise<Result> {
    const result = bareResult(testCase);
    const operation = operationOf(this.kit, testCase.op);
    const reply = await this.#asker.ask(testCase, operation);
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
    const { kind, message = kind, compared, minor, manner } = difference;
    const status = testCase.level === 'required' && !minor ? 'fail' : 'warn';
    return { ...result, status, kind, message, compared, ...(manner && { manner }) };
  }

  /** Removes the staged files. */
  clear(): void {
    this.#asker.clear();
  }
}
