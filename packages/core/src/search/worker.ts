import type { Implementation } from '../implementations/implementation.js';
import type { SuiteCase } from '../model/case.js';
import type { Result } from '../model/report.js';
import type { Announcer } from '../run/announcer.js';

/** Gives each case a result: against its expected value, or against another implementation. */
export interface CaseJudge {
  judge(testCase: SuiteCase): Promise<Result>;
  /** One for each implementation that asks for `prepare`. */
  readonly announcers: readonly Announcer[];
  /** Removes the staged files. */
  clear(): void;
}

/** A judge with the implementations that it asks, which takes one case at a time. */
export class Worker {
  #slowestAnswer = 0;

  constructor(
    readonly judge: CaseJudge,
    private readonly implementations: readonly Implementation[],
  ) {}

  /** Whether a case needs a `prepare` request first. */
  mustPrepare(testCase: SuiteCase): boolean {
    return this.judge.announcers.some((announcer) => !announcer.isReady(testCase));
  }

  /** With `hurry`, the time-out is 20 times the slowest answer so far, so that many hangs do not take long. */
  async run(testCase: SuiteCase, hurry = false): Promise<Result> {
    const timeout = hurry ? Math.ceil(Math.max(200, 20 * this.#slowestAnswer)) : undefined;
    for (const implementation of this.implementations) implementation.hurry?.(timeout);
    const restarts = this.implementations.some((implementation) => implementation.isDown?.());
    const prepares = this.mustPrepare(testCase);
    const start = performance.now();
    const result = await this.judge.judge(testCase);
    if (result.status !== 'error' && !restarts && !prepares)
      this.#slowestAnswer = Math.max(this.#slowestAnswer, performance.now() - start);
    return result;
  }
}
