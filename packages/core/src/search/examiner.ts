import { failAlike } from '../causes/likeness.js';
import { gistOf } from '../causes/same-crash.js';
import type { SuiteCase } from '../model/case.js';
import type { Result } from '../model/report.js';
import { isFailure } from '../model/verdict.js';
import { bareResult } from '../run/judge.js';
import type { Candidate } from './candidate.js';
import { type Failure, Findings, type Symptom } from './findings.js';
import { Hangs } from './hangs.js';
import { probe } from './probe.js';
import { Shrinker } from './shrinker.js';
import type { Worker } from './worker.js';

const FLAKY = 'The same case passed on a second try, so the fault depends on earlier cases or on chance.';
const NOT_REDUCED = 'It is not fully reduced; --shrink-time allows more time.';
const NOT_ANONYMISED = 'Its names were not replaced. Read it before you share it.';

export interface Limits {
  /** Milliseconds for shrinking one failure. */
  shrinkTime: number;
  /** Milliseconds in the whole run for simpler cases that need a `prepare` request. */
  prepareTime: number;
  /** Whether the whole run is out of time, or was interrupted. */
  isOver(): boolean;
  signal?: AbortSignal;
  onShrinkStep(step: number): void;
}

/** A symptom is probed at its 2nd, 4th, 8th… case, which costs little however common it is. */
function isWorthProbing({ result, traits, count }: Symptom): boolean {
  return result.fault !== 'hang' && traits.length > 0 && count > 1 && Number.isInteger(Math.log2(count));
}

/** Runs candidates, and follows each new failure down to a finding. */
export class Examiner {
  readonly findings = new Findings();
  readonly #hangs = new Hangs(this.findings);
  readonly #early = new Map<Candidate, Result>();
  /** What each crash on an announced file was put down to. */
  readonly #crashes = new Map<string, Failure>();
  #timeSpentPreparing = 0;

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

  /** Whether an implementation wants to know of cases in advance. */
  get looksAhead(): boolean {
    return this.workers[0].judge.announcers.length > 0;
  }

  expect(cases: readonly SuiteCase[]): void {
    for (const { judge } of this.workers) for (const announcer of judge.announcers) announcer.expect(cases);
  }

  /** Runs candidates on all workers at once. `examine` then takes them in order, so the findings are those of one job. */
  async runAhead(candidates: readonly Candidate[]): Promise<void> {
    this.#early.clear();
    const queue = candidates.values();
    const work = async (worker: Worker): Promise<void> => {
      for (const candidate of queue) {
        if (this.limits.isOver()) return;
        if (this.#hangs.isHopeless(candidate)) continue;
        const result = await worker.run(candidate.testCase, this.#hangs.isSuspect(candidate));
        if (!this.limits.signal?.aborted) this.#early.set(candidate, result);
      }
    };
    await Promise.all(this.workers.map(work));
  }

  /** Gives the case's result, or nothing if an interruption cut it short. */
  async examine(candidate: Candidate): Promise<Result | undefined> {
    const { testCase, origin } = candidate;
    if (this.#hangs.skips(candidate)) {
      const message = 'it would probably hang, like a case that was already found';
      return { ...bareResult(testCase), status: 'skip', message, origin };
    }
    const result =
      this.#early.get(candidate) ?? (await this.#run(testCase, this.#hangs.isSuspect(candidate)));
    if (!result) return undefined;
    result.origin = origin;
    this.#hangs.note(result);
    if (result.status === 'pass') this.findings.addPass(candidate, result);
    if (isFailure(result.status, true)) await this.#follow(candidate, result);
    return result;
  }

  /** Crashes with one message on one announced file are one bug whatever the operation, as when it does not compile. */
  async #follow(candidate: Candidate, result: Result): Promise<void> {
    const file = this.workers[0].judge.announcers[0]?.keyOf(candidate.testCase);
    const key = file !== undefined && result.fault === 'crash' && `${file} ${gistOf(result)}`;
    const earlier = key && this.#crashes.get(key);
    if (earlier && this.findings.attribute(earlier)) return;
    const failure = await this.#explain(candidate, result);
    if (key && !failure.flaky) this.#crashes.set(key, failure);
  }

  /** Counts a failure towards a known symptom, or shrinks it to a new one. Gives what it was counted as. */
  async #explain(candidate: Candidate, result: Result): Promise<Failure> {
    const known = this.#explaining(candidate, result);
    if (!known) return this.#investigate(candidate, result);
    // Counted first, so that it is not lost if the implementation cannot be started again.
    known.count++;
    if (!isWorthProbing(known)) return known;
    const hidden = await probe(candidate, result, known.traits, (simpler) => this.#newFailureOf(simpler));
    if (!hidden) return known;
    known.count--;
    return this.#investigate(hidden.candidate, hidden.result);
  }

  /** Where shrinking means compiling, a crash or a refusal is not shrunk again for each operation. */
  #explaining(candidate: Candidate, result: Result): Symptom | undefined {
    const anyOperation = this.looksAhead && (result.fault === 'crash' || result.rejection !== undefined);
    return this.findings.explaining({ result, traits: candidate.traits() }, anyOperation);
  }

  async #newFailureOf(candidate: Candidate): Promise<Result | undefined> {
    if (this.limits.isOver() || this.#hangs.isSuspect(candidate)) return undefined;
    const result = await this.#runSimpler(candidate.testCase);
    if (!result || !isFailure(result.status, true)) return undefined;
    return this.#explaining(candidate, result) ? undefined : result;
  }

  /** Gives nothing for a case that needs `prepare` once the run's time for that is used up. */
  async #runSimpler(testCase: SuiteCase, hurry = false): Promise<Result | undefined> {
    if (!this.workers[0].mustPrepare(testCase)) return this.#run(testCase, hurry);
    if (this.#timeSpentPreparing > this.limits.prepareTime) return undefined;
    const start = performance.now();
    const result = await this.#run(testCase, hurry);
    this.#timeSpentPreparing += performance.now() - start;
    return result;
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
    const mayBeLarge = shrinker.candidate.origin !== undefined || this.looksAhead;
    return mayBeLarge && !isReduced ? NOT_REDUCED : undefined;
  }

  async #investigate(candidate: Candidate, result: Result): Promise<Failure> {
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
        return this.#runSimpler(testCase, true);
      });
      const note = await this.#shrink(shrinker);
      // The small case is reported only if it fails again with the full time-out, or if there is no time to ask.
      const again = (await this.#run(shrinker.candidate.testCase)) ?? shrinker.result;
      const unreduced = this.looksAhead && note === NOT_REDUCED;
      if (failAlike(result, again))
        failure = { result: withNote(again, note), traits: shrinker.candidate.traits(), unreduced };
      else if ((await this.#run(candidate.testCase))?.status === 'pass')
        failure = { result: { ...whole, message: `${result.message}\n${FLAKY}` }, traits: [], flaky: true };
    } finally {
      if (!this.findings.attribute(failure)) this.findings.add(failure);
    }
    return failure;
  }
}
