import type { Draw } from '../generate/draw.js';
import type { Implementation } from '../implementations/implementation.js';
import type { SuiteCase } from '../model/case.js';
import type { Result } from '../model/report.js';
import { isFailure } from '../model/verdict.js';
import type { Judge } from '../run/judge.js';
import { type Failure, Findings, hasAll } from './findings.js';
import { shrink } from './shrink.js';

/** After this many hangs of one sort, cases that would hang the same way are skipped. */
const ENOUGH_HANGS = 10;

/** Puts generated cases to an implementation, and follows each new failure down to a finding. */
export class Examiner {
  readonly findings = new Findings();
  #slowestAnswer = 0;

  constructor(
    private readonly judge: Judge,
    private readonly implementation: Implementation,
    private readonly shrinkTime: number,
    /** Whether the whole run is out of time, or was interrupted. */
    private readonly isOver: () => boolean,
    private readonly signal?: AbortSignal,
  ) {}

  /** Runs the smallest case of a bug that an earlier run found. Gives nothing if an interruption cut it short. */
  async replay(testCase: SuiteCase, traits: readonly string[]): Promise<Result | undefined> {
    const result = await this.#try({ testCase }, false);
    if (this.signal?.aborted) return undefined;
    if (isFailure(result.status, true)) this.findings.addReplayed({ result, traits });
    return result;
  }

  /** Gives the case's result, or nothing if an interruption cut it short. */
  async examine(draw: Draw): Promise<Result | undefined> {
    const { testCase, traits } = draw;
    const knownHang = this.findings.symptoms.find(
      ({ result, traits: needed }) =>
        result.fault === 'hang' && result.op === testCase.op && hasAll(traits, needed),
    );
    if (knownHang && knownHang.count >= ENOUGH_HANGS) {
      return this.judge.judge({
        ...testCase,
        skip: 'it would probably hang, like a case that was already found',
      });
    }
    const result = await this.#try(draw, knownHang !== undefined);
    if (this.signal?.aborted) return undefined;
    if (isFailure(result.status, true) && !this.findings.attribute({ result, traits }))
      await this.#investigate(draw, result);
    return result;
  }

  /** With `hurry`, the time-out is 20 times the slowest answer so far, so that many hangs do not take long. */
  async #try({ testCase }: Pick<Draw, 'testCase'>, hurry: boolean): Promise<Result> {
    this.implementation.hurry?.(hurry ? Math.ceil(Math.max(200, 20 * this.#slowestAnswer)) : undefined);
    const start = performance.now();
    const restarts = this.implementation.isDown?.();
    const result = await this.judge.judge(testCase);
    if (result.status !== 'error' && !restarts)
      this.#slowestAnswer = Math.max(this.#slowestAnswer, performance.now() - start);
    return result;
  }

  async #investigate(draw: Draw, result: Result): Promise<void> {
    let failure: Failure = { result, traits: draw.traits };
    try {
      const deadline = performance.now() + this.shrinkTime;
      const mustStop = (): boolean => this.isOver() || performance.now() > deadline;
      const shrunk = await shrink(draw, result, (candidate) => this.#try(candidate, true), mustStop);
      // Only a failure that happens again, with the full time-out, is reported as the small one.
      const again = await this.#try(shrunk.draw, false);
      if (again.kind === result.kind) failure = { result: again, traits: shrunk.traits };
      else if (!this.signal?.aborted && (await this.#try(draw, false)).status === 'pass') {
        const message = `${result.message}\nThe same case passed on a second try, so the fault depends on earlier cases or on chance.`;
        failure = { result: { ...result, message }, traits: [], flaky: true };
      }
    } finally {
      if (!this.findings.attribute(failure)) this.findings.add(failure);
    }
  }
}
