import type { Fault, Implementation } from '../implementations/implementation.js';
import { jsonEqual } from '../json/equal.js';
import type { Json, JsonObject } from '../json/value.js';
import type { Case, SuiteCase } from '../model/case.js';
import type { Answer, Difference, Kit, Operation, Session } from '../model/kit.js';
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
): Difference | undefined {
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
  if (operation?.compare) return operation.compare(answer.output, testCase);
  return jsonEqual(answer.output, expected) ? undefined : { kind: 'wrong output' };
}

function passed(testCase: SuiteCase): Result {
  const { id, op, input, expected, rejects, mayReject, files, description, level, specRef, tags, suite } =
    testCase;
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
      async call(op: string, input: Json) {
        const reply = await implementation.call(op, input);
        if ('fault' in reply || 'unsupported' in reply) throw new NoAnswer(reply);
        return reply;
      },
    };
  }

  async judge(testCase: SuiteCase): Promise<Result> {
    const result = passed(testCase);
    if (testCase.skip !== undefined) return { ...result, status: 'skip', message: testCase.skip };
    const operation = this.kit.operations[testCase.op];
    const reply = await (operation?.ask
      ? operation.ask(testCase, this.#session).catch((error: unknown) => {
          if (error instanceof NoAnswer) return error.reply;
          throw error;
        })
      : this.implementation.call(testCase.op, testCase.input));
    if ('fault' in reply) return { ...result, status: 'error', ...reply.fault };
    if ('unsupported' in reply) return { ...result, status: 'unsupported', message: reply.unsupported };

    if ('error' in reply) result.rejection = reply.error;
    else result.actual = reply.output;
    const difference = differenceIn(reply, testCase, operation);
    if (!difference) return result;
    const status = testCase.erratum ? 'disputed' : testCase.level === 'required' ? 'fail' : 'warn';
    return { ...result, status, message: difference.kind, ...difference, reason: testCase.erratum };
  }

  /** Removes the staged files. */
  clear(): void {
    this.#stage.clear();
  }
}
