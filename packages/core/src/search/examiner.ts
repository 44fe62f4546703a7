import type { SuiteCase } from '../model/case.js';
import type { Result } from '../model/report.js';
import { isFailure } from '../model/verdict.js';
import { bareResult } from '../run/judge.js';
import { type Candidate, hasAll } from './candidate.js';
import { type Failure, Findings, type Symptom } from './findings.js';
import { Shrinker } from './shrinker.js';
import type { Worker } from './worker.js';

/** After this many hangs of one sort, cases that would hang the same way are skipped. */
const ENOUGH_HANGS = 10;

const FLAKY = 'The same case passed on a second try, so the fault depends on earlier cases or on chance.';
const NOT_REDUCED = 'It is not fully reduced; --shrink-time allows more time.';
const NOT_ANONYMISED = 'Its names were not replaced. Read it before you share it.';

export interface Limits {
  /** Milliseconds for shrinking one failure. */
  shrinkTime: number;
  /** Whether the whole run is out of time, or was interrupted. */
  isOver(): boolean;
  signal?: AbortSignal;
  onShrinkStep(step: number): void;
}

/** Runs candidates, and follows each new failure down to a finding. */
export class Examiner {
  readonly findings = new Findings();
  readonly #early = new Map<Candidate, Result>();

  constructor(
    private readonly workers: readonly [Worker, ...Worker[]],
    private readonly limits: Limits,
  ) {}

  /** Runs the smallest case of a bug that an earlier run found. Gives nothing if an interruption cut it short. */
  async replay(testCase: SuiteCase, traits: readonly string[]): Promise<Result | undefined> {
    const result = await this.#run(testCase);
    if (result && isFailure(result.status, true)) this.findings.addReplayed({ result, traits });
    return result;
  }

  /** Runs candidates on all workers at once. `examine` then takes them in order, so the findings are those of one job. */
  async runAhead(candidates: readonly Candidate[]): Promise<void> {
    this.#early.clear();
    const queue = candidates.values();
    const work = async (worker: Worker): Promise<void> => {
      for (const candidate of queue) {
        const hang = this.#hangLike(candidate);
        if (this.limits.isOver()) return;
        if (hang && hang.count >= ENOUGH_HANGS) continue;
        const result = await worker.run(candidate.testCase, hang !== undefined);
        if (!this.limits.signal?.aborted) this.#early.set(candidate, result);
      }
    };
    await Promise.all(this.workers.map(work));
  }

  /** Gives the case's result, or nothing if an interruption cut it short. */
  async examine(candidate: Candidate): Promise<Result | undefined> {
    const { testCase, origin } = candidate;
    const hang = this.#hangLike(candidate);
    if (hang && hang.count >= ENOUGH_HANGS) {
      const message = 'it would probably hang, like a case that was already found';
      return { ...bareResult(testCase), status: 'skip', message, origin };
    }
    const result = this.#early.get(candidate) ?? (await this.#run(testCase, hang !== undefined));
    if (!result) return undefined;
    result.origin = origin;
    if (isFailure(result.status, true) && !this.findings.attribute({ result, traits: candidate.traits() }))
      await this.#investigate(candidate, result);
    return result;
  }

  #hangLike(candidate: Candidate): Symptom | undefined {
    return this.findings.symptoms.find(
      ({ result, traits }) =>
        result.fault === 'hang' && result.op === candidate.testCase.op && hasAll(candidate.traits(), traits),
    );
  }

  async #run(testCase: SuiteCase, hurry = false): Promise<Result | undefined> {
    if (this.limits.signal?.aborted) return undefined;
    const result = await this.workers[0].run(testCase, hurry);
    return this.limits.signal?.aborted ? undefined : result;
  }

  /** Gives a note for the reader, if a user's input could not be made fit to share. */
  async #shrink(shrinker: Shrinker): Promise<string | undefined> {
    const { shrinkTime, isOver } = this.limits;
    const deadline = performance.now() + shrinkTime;
    const isReduced = await shrinker.run(
      (candidate) => candidate.shrink(shrinker),
      () => isOver() || performance.now() > deadline,
    );
    const secondDeadline = performance.now() + shrinkTime;
    const isAnonymous = await shrinker.run(
      (candidate) => candidate.anonymise?.(shrinker),
      () => performance.now() > secondDeadline,
    );
    if (!isAnonymous) return NOT_ANONYMISED;
    return isReduced || shrinker.candidate.origin === undefined ? undefined : NOT_REDUCED;
  }

  async #investigate(candidate: Candidate, result: Result): Promise<void> {
    const withNote = (found: Result, reason: string | undefined): Result => ({
      ...found,
      origin: candidate.origin,
      reason,
    });
    const whole = withNote(result, candidate.anonymise && NOT_ANONYMISED);
    let failure: Failure = { result: whole, traits: candidate.traits() };
    try {
      let steps = 0;
      const shrinker = new Shrinker(candidate, result, ({ testCase }) => {
        this.limits.onShrinkStep(++steps);
        return this.#run(testCase, true);
      });
      const note = await this.#shrink(shrinker);
      // The small case is reported only if it fails again with the full time-out, or if there is no time to ask.
      const again = (await this.#run(shrinker.candidate.testCase)) ?? shrinker.result;
      if (again.kind === result.kind)
        failure = { result: withNote(again, note), traits: shrinker.candidate.traits() };
      else if ((await this.#run(candidate.testCase))?.status === 'pass')
        failure = { result: { ...whole, message: `${result.message}\n${FLAKY}` }, traits: [], flaky: true };
    } finally {
      if (!this.findings.attribute(failure)) this.findings.add(failure);
    }
  }
}
