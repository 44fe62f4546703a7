import { failAlike } from '../causes/likeness.js';
import { stringifyJson } from '../json/stringify.js';
import type { Result } from '../model/report.js';
import type { Candidate, Shrinking } from './candidate.js';

class OutOfTime {}

/** An id ignores the order of keys, which an implementation may not. */
const keyOf = ({ testCase }: Candidate): string => `${testCase.id} ${stringifyJson(testCase.input)}`;

/** Keeps the smallest candidate that fails in the way that the first one did. */
export class Shrinker implements Shrinking {
  /** Results are kept only for candidates that fail alike, since the others may be many and large. */
  readonly #tried = new Map<string, Result | undefined>();
  readonly #first: Result;
  #mustStop = (): boolean => false;

  constructor(
    public candidate: Candidate,
    public result: Result,
    private readonly judge: (candidate: Candidate) => Promise<Result | undefined>,
  ) {
    this.#first = result;
    this.#tried.set(keyOf(candidate), result);
  }

  /** Lets a step try candidates until it is done or `mustStop` says so. Gives whether it was done. */
  async run(
    step: (candidate: Candidate) => Promise<void> | undefined,
    mustStop: () => boolean,
  ): Promise<boolean> {
    this.#mustStop = mustStop;
    try {
      await step(this.candidate);
      return true;
    } catch (error) {
      if (error instanceof OutOfTime) return false;
      throw error;
    }
  }

  checkTime(): void {
    if (this.#mustStop()) throw new OutOfTime();
  }

  async attempt(candidate: Candidate): Promise<boolean> {
    this.checkTime();
    const key = keyOf(candidate);
    if (!this.#tried.has(key)) {
      const judged = await this.judge(candidate);
      if (!judged) throw new OutOfTime();
      this.#tried.set(key, failAlike(this.#first, judged) ? judged : undefined);
    }
    const result = this.#tried.get(key);
    if (!result) return false;
    this.candidate = candidate;
    this.result = result;
    return true;
  }
}
