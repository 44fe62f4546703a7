import { withoutDetails } from '../causes/failure-kind.js';
import type { Fault, Reply } from '../implementations/implementation.js';
import { jsonEqual } from '../json/equal.js';
import type { Case, SuiteCase } from '../model/case.js';
import type { Comparison, Crosscheck } from '../model/crosscheck.js';
import { type Answer, type Kit, operationOf } from '../model/kit.js';
import { fullNameOf, type Result } from '../model/report.js';
import type { Announcer } from '../run/announcer.js';
import { Asker, shapeProblemIn } from '../run/asker.js';
import { bareResult } from '../run/judge.js';
import type { Started } from '../search/search.js';
import type { CaseJudge } from '../search/worker.js';

interface Side {
  /** Short, and not the same as the other side's. */
  name: string;
  /** With the version. */
  fullName: string;
  asker: Asker;
}

type Heard<R extends Reply = Reply> = Side & { reply: R };

function sidesOf(kit: Kit, started: readonly Started[]): [Side, Side] {
  const [first, second] = started.map(({ implementation, description }) => {
    const asker = new Asker(kit, implementation, description);
    return { name: description.name, fullName: fullNameOf(description), asker };
  }) as [Side, Side];
  if (first.name !== second.name) return [first, second];
  const renamed = (side: Side, suffix: string): Side => {
    const name = first.fullName === second.fullName ? `${side.fullName} ${suffix}` : side.fullName;
    return { ...side, name, fullName: name };
  };
  return [renamed(first, '(first)'), renamed(second, '(second)')];
}

const hasAnswered = (side: Heard): side is Heard<Answer> => 'output' in side.reply || 'error' in side.reply;
const hasFault = (side: Heard): side is Heard<{ fault: Fault }> => 'fault' in side.reply;

/**
 * Puts each case to two implementations at once. A disagreement is a failure whose `expected` is one side's answer:
 * that of the second, unless it gave none.
 */
export class Pair implements CaseJudge {
  readonly #sides: [Side, Side];

  constructor(
    private readonly kit: Kit,
    private readonly rules: Crosscheck,
    started: readonly Started[],
  ) {
    this.#sides = sidesOf(kit, started);
  }

  get announcers(): Announcer[] {
    return this.#sides.flatMap(({ asker }) => asker.announcer ?? []);
  }

  async judge(testCase: SuiteCase): Promise<Result> {
    const { id, op, input, files, suite } = testCase;
    const description = 'Both implementations get this input.';
    const result = bareResult({ id, op, input, files, suite, description, level: 'required', tags: [] });
    for (const { name, asker } of this.#sides) {
      const reason = this.kit.unclaimed?.(asker.description, testCase);
      if (reason !== undefined)
        return { ...result, status: 'unsupported', unclaimed: true, message: `${name}: ${reason}` };
    }
    const [first, second] = (await Promise.all(this.#sides.map((side) => this.#hear(side, testCase)))) as [
      Heard,
      Heard,
    ];

    if (hasFault(first)) return this.#faulty(result, testCase, first, second);
    if (hasFault(second)) return this.#faulty(result, testCase, second, first);
    if (hasAnswered(first) && hasAnswered(second)) return this.#compared(result, testCase, first, second);
    const [message] = [first, second].flatMap(({ name, reply }) =>
      'unsupported' in reply ? `${name}: ${reply.unsupported}` : [],
    );
    return { ...result, status: 'unsupported', message };
  }

  clear(): void {
    for (const { asker } of this.#sides) asker.clear();
  }

  async #hear(side: Side, testCase: Case): Promise<Heard> {
    const operation = operationOf(this.kit, testCase.op);
    const reply = await side.asker.ask(testCase, this.rules.ask ? this.rules : operation);
    const problem = 'output' in reply ? shapeProblemIn(reply.output, operation) : undefined;
    return { ...side, reply: problem ? { fault: { type: 'protocol', ...problem } } : reply };
  }

  /** The fields of a result that say what `basis` answered, as a saved case would expect it of `other`. */
  #expecting(testCase: Case, basis: Heard, other: Side): Partial<Result> {
    const { reply, fullName } = basis;
    const sides = { expected: basis.name, actual: other.name };
    const asked = { expected: testCase.expected, mayReject: testCase.mayReject || undefined };
    if ('fault' in reply || 'unsupported' in reply)
      return { sides, asked, description: 'Neither implementation gives an answer.' };
    const description = `The implementations disagree. The expected value is the answer of ${fullName}.`;
    if ('error' in reply) return { sides, asked, description, rejects: reply.error.trim() || true };
    const expectation = this.rules.expectation?.(reply.output, testCase) ?? { expected: reply.output };
    const input = 'input' in expectation ? testCase.input : undefined;
    return { sides, asked: { ...asked, input }, description, ...expectation };
  }

  #faulty(result: Result, testCase: Case, side: Heard<{ fault: Fault }>, other: Heard): Result {
    const { type, kind, message } = side.reply.fault;
    const alsoOther = hasFault(other) ? `\n${other.name}: ${other.reply.fault.message}` : '';
    return {
      ...result,
      ...this.#expecting(testCase, other, side),
      status: 'error',
      fault: type,
      kind: `${side.name}: ${kind}`,
      message: `${side.name}: ${message}${alsoOther}`,
    };
  }

  #compared(result: Result, testCase: Case, first: Heard<Answer>, second: Heard<Answer>): Result {
    const comparison = this.#comparison(testCase, first, second);
    if (!comparison) return result;
    if ('notCompared' in comparison) return { ...result, notCompared: comparison.notCompared };
    if ('unsupported' in comparison)
      return { ...result, status: 'unsupported', message: comparison.unsupported };
    const { kind, message = kind, minor, manner, compared } = comparison;
    const answer = 'error' in first.reply ? { rejection: first.reply.error } : { actual: first.reply.output };
    const outputs =
      'output' in first.reply && 'output' in second.reply
        ? { expected: second.reply.output, actual: first.reply.output }
        : undefined;
    return {
      ...result,
      ...this.#expecting(testCase, second, first),
      ...answer,
      status: minor ? 'warn' : 'fail',
      kind,
      ...(manner && { manner }),
      message,
      compared: compared ?? outputs,
    };
  }

  #comparison(testCase: Case, first: Heard<Answer>, second: Heard<Answer>): Comparison | undefined {
    if ('output' in first.reply && 'output' in second.reply) {
      if (this.rules.compare) return this.rules.compare(first.reply.output, second.reply.output, testCase);
      return jsonEqual(first.reply.output, second.reply.output) ? undefined : { kind: 'the outputs differ' };
    }
    const rejections = [first, second].flatMap(({ name, reply }) =>
      'error' in reply ? { name, error: reply.error } : [],
    );
    const [only] = rejections;
    if (!only || rejections.length === 2) return undefined;
    const [output = null] = [first, second].flatMap(({ reply }) => ('output' in reply ? [reply.output] : []));
    const unsupported = this.rules.mayReject?.(output, testCase);
    if (unsupported !== undefined) return { unsupported };
    // The wording never decides whether they agree. It only keeps different rejections apart.
    const start = `only ${only.name} rejects it`;
    const reason = this.rules.reason?.(only.error, testCase) ?? only.error;
    return {
      kind: `${start}: ${withoutDetails(reason, testCase.input)}`,
      message: `${start}: ${only.error}`,
    };
  }
}
