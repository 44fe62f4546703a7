import { InputError } from '../errors.js';
import type { JsonObject } from '../json/value.js';
import type { Incomplete, Result } from '../model/report.js';
import { isFailure, isJudged } from '../model/verdict.js';
import { Allowance } from './allowance.js';
import type { Candidate } from './candidate.js';
import type { Examiner } from './examiner.js';
import { generatorOf, Support } from './support.js';

/** A long run lists only this many of the cases that did not fail. */
const MAX_LISTED = 10_000;
/** With several jobs, each runs this many cases ahead. */
const AHEAD = 32;
/** For an implementation that asks for `prepare`, at most this many cases are drawn in advance. */
const MAX_FORESEEN = 2500;

/** Where the candidates of a search come from. */
export interface Source {
  candidates: Iterable<Candidate>;
  /** Is told the implementation's reply to `describe` before the first candidate. */
  meet?(description: JsonObject): void;
  /** Is told before the first candidate that an implementation asks for `prepare`. */
  willPrepare?(): void;
  /** How many more cases it means to judge, if that is known. */
  remaining?(campaign: Campaign): number;
  /** Whether a candidate that was taken ahead of time is no longer wanted. */
  isWithdrawn?(candidate: Candidate): boolean;
  /** Sees each result. Gives true when there are enough. */
  afterCase(result: Result, campaign: Campaign): boolean;
  /** Says why the search is incomplete, if it is, once the candidates have run out. */
  shortfall?(campaign: Campaign): string | undefined;
  /** Whether the baseline's examples from this generator belong to the search. */
  includes(generator: string): boolean;
}

/** What a search has done so far. */
export class Campaign {
  /** The cases that were judged, and how many of them failed. Steps of shrinking do not count. */
  runs = 0;
  failures = 0;
  /** The cases that were left out because they would hang. */
  skipped = 0;
  /** The cases that did not fail, without their files, which would dwarf the findings. */
  readonly listed: Result[] = [];
  readonly support = new Support();
  readonly #allowance = new Allowance();
  stop?: Omit<Incomplete, 'notRun'>;

  constructor(readonly examiner: Examiner) {}

  /** Examines candidates until there are enough or no more. `prepare` is work that comes before the first. */
  async run(source: Source, jobs: number, isOver: () => boolean, prepare: () => unknown): Promise<void> {
    try {
      await prepare();
      for (const batch of this.#batches(source, jobs === 1 ? 1 : AHEAD * jobs)) {
        if (jobs > 1) await this.examiner.runAhead(batch);
        for (const candidate of batch) {
          if (source.isWithdrawn?.(candidate)) continue;
          const result = await this.examiner.examine(candidate);
          if (!result) return;
          this.#count(result);
          if (source.afterCase(result, this) || isOver()) return;
        }
      }
      const message = source.shortfall?.(this);
      if (message !== undefined) this.stop = { cause: 'driver', message };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.stop = { cause: 'driver', message: error.message };
    }
  }

  *#batches(source: Source, size: number): Iterable<Candidate[]> {
    if (!this.examiner.looksAhead) return yield* batchesOf(source.candidates, () => size);
    source.willPrepare?.();
    // A few more than are wanted, since some will be unsupported.
    const foreseen = (): number => Math.min(1.1 * (source.remaining?.(this) ?? Infinity), MAX_FORESEEN);
    for (const candidates of batchesOf(source.candidates, foreseen)) {
      this.examiner.expect(candidates.map(({ testCase }) => testCase));
      yield* batchesOf(candidates, () => size);
    }
  }

  #count(result: Result): void {
    this.support.add(result);
    const isUnsupported = result.status === 'unsupported';
    if (isJudged(result)) this.runs++;
    if (result.status === 'skip') this.skipped++;
    // The first of each sort is always listed, since a baseline may forbid it.
    const isFirstGap =
      isUnsupported &&
      this.support.tallyOf({ generator: generatorOf(result), op: result.op }).unsupported === 1;
    // So is the first case that was judged, since a report without one has no verdict.
    const isFirst = isFirstGap || (isJudged(result) && this.runs === 1);
    if (isFailure(result.status, true)) this.failures++;
    else if (isFirst || (this.listed.length < MAX_LISTED && this.#allowance.admits(result)))
      this.listed.push({ ...result, files: undefined });
  }
}

function* batchesOf<T>(items: Iterable<T>, size: () => number): Iterable<T[]> {
  let batch: T[] = [];
  for (const item of items) {
    if (batch.push(item) < size()) continue;
    yield batch;
    batch = [];
  }
  if (batch.length > 0) yield batch;
}
