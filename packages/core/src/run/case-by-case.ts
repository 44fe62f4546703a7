import { withCauses } from '../causes/with-causes.js';
import { type Description, timeLimitsOf } from '../implementations/implementation.js';
import type { SuiteCase } from '../model/case.js';
import type { Kit } from '../model/kit.js';
import type { Incomplete, Report, Result } from '../model/report.js';
import { didYouMean } from '../suggest.js';
import { bareResult, Judge } from './judge.js';
import { RUN_SUITE_SHAPES, type RunSuiteOptions, SuiteRun } from './suite-run.js';
import { withRules } from './with-rules.js';

/** What a test runner should make of one case. */
export interface CaseOutcome {
  outcome: 'passed' | 'failed' | 'outdates-baseline' | 'skipped';
  result: Result;
}

/** `runSuite` for a test runner, which decides when each case runs, and may leave some out or repeat them. */
export interface CaseByCase {
  cases: readonly SuiteCase[];
  /** Milliseconds within which a step ends by the implementation's own time-outs. */
  timeLimit: number;
  start(): Promise<void>;
  run(testCase: SuiteCase): Promise<CaseOutcome>;
  /** Stops the implementation. There is no report if it never started. */
  finish(): Promise<Report | undefined>;
}

function outcomeOf(run: SuiteRun, result: Result): CaseOutcome['outcome'] {
  if (run.fails(result)) return 'failed';
  if (run.outdatesBaseline(result)) return 'outdates-baseline';
  return result.status === 'pass' ? 'passed' : 'skipped';
}

/** A test file may keep settings of its own among the options. Only a name that looks like a typo is an error. */
function withoutForeign(options: RunSuiteOptions): RunSuiteOptions {
  const known = Object.keys(RUN_SUITE_SHAPES);
  const { onNotice = console.warn } = options;
  const entries = Object.entries(options).filter(([name]) => {
    if (known.includes(name) || didYouMean(name, known)) return true;
    onNotice(`there is no option "${name}"; it is ignored`);
    return false;
  });
  return Object.fromEntries(entries);
}

export async function openSuite(kit: Kit, options: RunSuiteOptions): Promise<CaseByCase> {
  const run = await SuiteRun.open(kit, withoutForeign(options));
  const implementation = run.implementation();
  const { timeout, startTimeout } = timeLimitsOf(options);
  const finished = new Map<SuiteCase, Result>();
  let started: { description: Description; judge: Judge; cases: Set<SuiteCase> } | undefined;
  return {
    cases: run.cases,
    timeLimit: Math.min(2 * (timeout + startTimeout), 2 ** 31 - 1),
    async start() {
      const description = await implementation.start();
      const cases = new Set(run.narrowTo(description));
      started = { description, judge: new Judge(run.kit, implementation, description), cases };
      for (const announcer of started.judge.announcers) announcer.expect(run.cases);
    },
    async run(testCase) {
      if (!started) throw new Error('the implementation has not been started');
      if (!started.cases.has(testCase)) {
        const message = 'it is for another sort of implementation';
        return { outcome: 'skipped', result: { ...bareResult(testCase), status: 'skip', message } };
      }
      const reviewed = run.review(await started.judge.judge(testCase));
      const [result = reviewed] = await withRules(run.kit, [reviewed]);
      finished.set(testCase, result);
      return { outcome: outcomeOf(run, result), result };
    },
    async finish() {
      started?.judge.clear();
      await implementation.close();
      if (!started) return undefined;
      const results = run.cases.flatMap((testCase) => finished.get(testCase) ?? []);
      const notRun = run.cases.length - results.length;
      const leftOut: Incomplete = { cause: 'fail-fast', message: 'left out by the test runner', notRun };
      const report = run.conclude({
        implementation: started.description,
        results,
        incomplete: notRun > 0 ? leftOut : undefined,
      });
      return withCauses(run.kit, report);
    },
  };
}
