import { CaseBaseline } from '../baseline/cases.js';
import { Baseline } from '../baseline/file.js';
import { settle } from '../baseline/review.js';
import { withCauses } from '../causes/with-causes.js';
import { InputError } from '../errors.js';
import { implementationFactory } from '../implementations/factory.js';
import type { Description, Implementation } from '../implementations/implementation.js';
import type { SuiteCase } from '../model/case.js';
import type { Kit } from '../model/kit.js';
import type { Report, Result } from '../model/report.js';
import { failsRun, isJudged } from '../model/verdict.js';
import { checkOptions, type Shapes } from './check-options.js';
import { COMMON_SHAPES, type CommonOptions, reportOf, requireSupport } from './common-options.js';
import { type Run, runCases } from './run-cases.js';
import { SELECTION_SHAPES, type Selection, type SelectionOptions, selectCases } from './selection.js';
import { withRules } from './with-rules.js';

export interface RunSuiteOptions extends SelectionOptions, CommonOptions {
  /** Stop at the first failure. */
  failFast?: boolean;
  /** Gets each result as it comes, and the number of selected cases. */
  onResult?(result: Result, total: number): void;
}

export const RUN_SUITE_SHAPES: Shapes<RunSuiteOptions> = {
  ...SELECTION_SHAPES,
  ...COMMON_SHAPES,
  failFast: 'true or false',
  onResult: 'a function',
};

/** The policy of one run: which cases it has, what each result means, and what the whole amounts to. */
export class SuiteRun {
  /** Throws `InputError` for a mistake in the options, the suites or the baseline. */
  static async open(kit: Kit, options: RunSuiteOptions): Promise<SuiteRun> {
    checkOptions(options, RUN_SUITE_SHAPES);
    const selection = await selectCases(kit, options, options.onNotice ?? console.warn);
    const implementation = implementationFactory(selection.kit, options);
    const file = Baseline.open(kit.name, options);
    return new SuiteRun(
      options,
      selection,
      implementation,
      file && new CaseBaseline(kit, file, selection.all),
    );
  }

  #narrowed?: readonly SuiteCase[];

  private constructor(
    private readonly options: RunSuiteOptions,
    private readonly selection: Selection,
    readonly implementation: () => Implementation,
    private readonly baseline?: CaseBaseline,
  ) {}

  get kit(): Kit {
    return this.selection.kit;
  }

  get cases(): readonly SuiteCase[] {
    return this.#narrowed ?? this.selection.cases;
  }

  /** Drops the cases that are meant for another sort of implementation, unless there are no others. */
  narrowTo(description: Description): readonly SuiteCase[] {
    const kept = this.selection.cases.filter((testCase) => !this.kit.leavesOut?.(description, testCase));
    this.#narrowed = kept.length > 0 ? kept : undefined;
    return this.cases;
  }

  /** A judged case, as the baseline and the options restate it. */
  review(judged: Result): Result {
    const result = requireSupport(this.baseline?.review(judged) ?? judged, this.options);
    this.options.onResult?.(result, this.cases.length);
    return result;
  }

  fails(result: Result): boolean {
    return failsRun(result, this.options.strict === true);
  }

  outdatesBaseline(result: Result): boolean {
    return !this.options.updateBaseline && this.baseline?.isOutdatedBy(result) === true;
  }

  /** Makes the report from reviewed results, and updates the baseline if that was asked for. */
  conclude({ implementation, results, incomplete }: Run): Report {
    const { suites, filters, named } = this.selection;
    const { shard, includeSuperseded, onNotice = console.warn } = this.options;
    const judged = results.filter(isJudged);
    const neverJudged = named.filter((part) => !judged.some(part.includes)).map(({ name }) => name);
    const report = reportOf(implementation, this.options, {
      kit: this.kit.name,
      suites: suites.map(({ name, version, sha256 }) => ({ name, version, sha256 })),
      filters,
      includeSuperseded,
      shard,
      incomplete,
      neverJudged: neverJudged.length > 0 && !incomplete ? neverJudged : undefined,
      results,
    });
    if (!this.baseline) return report;
    const { baseline } = this.baseline;
    if (!baseline.updating && !baseline.content.unsupported && report.summary.unsupported > 0)
      onNotice(
        `${baseline.file} does not list unsupported cases, so a new one goes unnoticed; --update-baseline adds them`,
      );
    const whole = !filters && !shard && !incomplete;
    return settle(report, baseline, this.baseline.settlement(results, whole), onNotice);
  }
}

/** Loading a suite may mean a long clone, and there is nothing to report yet. */
function unlessAborted<T>(work: Promise<T>, signal: AbortSignal | undefined): Promise<T> {
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(new InputError('interrupted before the first case'));
    signal?.addEventListener('abort', abort);
    work.then(resolve, reject).finally(() => signal?.removeEventListener('abort', abort));
  });
}

/**
 * Runs a kit's suite against an implementation, as the `run` command does. Failures are in the report, and
 * `verdictOf` sums them up. It rejects with `InputError` if the run cannot start.
 */
export async function runSuite(kit: Kit, options: RunSuiteOptions = {}): Promise<Report> {
  const run = await unlessAborted(SuiteRun.open(kit, options), options.signal);
  const outcome = await runCases(run.kit, run.cases, {
    implementation: run.implementation,
    jobs: options.jobs,
    signal: options.signal,
    casesFor: (description) => run.narrowTo(description),
    review: (result) => run.review(result),
    stopsAt: (result) => options.failFast === true && run.fails(result),
  });
  return withCauses(
    run.kit,
    run.conclude({ ...outcome, results: await withRules(run.kit, outcome.results) }),
  );
}
