import type { BaselineEntry, UnsupportedCases } from '#schemas/baseline';
import type { Case } from '../model/case.js';
import { isOptedOut, type Kit } from '../model/kit.js';
import type { Result, StaleEntries } from '../model/report.js';
import { isFailure } from '../model/verdict.js';
import type { Baseline } from './file.js';
import { reviewFailure, type Settlement, sortedById } from './review.js';
import { beyond, coveredBy, describeUnsupported, joined } from './unsupported-cases.js';

/** The part of a baseline that is about the cases of suites. */
export class CaseBaseline {
  readonly #entries: Map<string, BaselineEntry>;
  readonly #isListedUnsupported: ReturnType<typeof coveredBy>;

  constructor(
    private readonly kit: Kit,
    readonly baseline: Baseline,
    /** Every case of the suites, selected or not. */
    private readonly all: readonly Case[],
  ) {
    const { entries, unsupported = {} } = baseline.content;
    this.#entries = new Map(entries.map((entry) => [entry.id, entry]));
    this.#isListedUnsupported = coveredBy(unsupported);
  }

  /** Restates a listed failure as `known`, and marks an unsupported case that is not listed. */
  review(result: Result): Result {
    const { updating, content } = this.baseline;
    if (isFailure(result.status, true))
      return reviewFailure(result, result.status, this.#entries.get(result.id), updating);
    if (result.status !== 'unsupported' || updating || !content.unsupported) return result;
    const isAllowed = this.#isListedUnsupported(result) || isOptedOut(this.kit, result);
    return isAllowed ? result : { ...result, unexpected: true };
  }

  /** Whether a case passes that the baseline says does not. */
  isOutdatedBy(result: Result): boolean {
    return result.status === 'pass' && (this.#entries.has(result.id) || this.#isListedUnsupported(result));
  }

  /** Only a `whole` run can tell that an entry names no case. What did not run is left alone. */
  settlement(results: readonly Result[], whole: boolean): Settlement {
    const byId = new Map(results.map((result) => [result.id, result]));
    const stale: StaleEntries = {
      nowPassing: results.filter((result) => this.isOutdatedBy(result)).map(({ id }) => id),
      noSuchCase: whole ? [...this.#entries.keys()].filter((id) => !byId.has(id)) : [],
    };
    const update = () => {
      const entries = this.#updatedEntries(results, stale);
      this.baseline.write({ entries, unsupported: this.#updatedUnsupported(byId, whole) });
      return { before: this.baseline.content.entries, after: entries };
    };
    return { stale, update };
  }

  #updatedEntries(results: readonly Result[], { nowPassing, noSuchCase }: StaleEntries): BaselineEntry[] {
    const entries = new Map(this.#entries);
    for (const id of [...nowPassing, ...noSuchCase]) entries.delete(id);
    for (const { id, was, description } of results) {
      if (!was) continue;
      const written = entries.get(id) ?? { description, reason: '' };
      entries.set(id, { id, status: was, description: written.description, reason: written.reason });
    }
    return sortedById([...entries.values()]);
  }

  #updatedUnsupported(results: ReadonlyMap<string, Result>, whole: boolean): UnsupportedCases | undefined {
    const listed = this.baseline.content.unsupported;
    // A version 1 file says nothing about them, and a part of the suite is too little to start from.
    if (!listed && !whole) return undefined;
    const runnable = this.all.filter(({ skip }) => skip === undefined);
    const unsupported = runnable.filter((testCase) => {
      const result = results.get(testCase.id);
      return result ? result.status === 'unsupported' : this.#isListedUnsupported(testCase);
    });
    const current = describeUnsupported(runnable, new Set(unsupported));
    return joined(listed && !whole ? [current, beyond(listed, this.all)] : [current]);
  }
}
