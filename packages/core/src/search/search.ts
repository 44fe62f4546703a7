// What `fuzz` and `crosscheck` share: running candidates, and grouping, baselining and saving what is found.
import { Baseline } from '../baseline/file.js';
import { settle } from '../baseline/review.js';
import { findCauses } from '../causes/causes.js';
import { InputError, plural } from '../errors.js';
import type { Description, Implementation } from '../implementations/implementation.js';
import { isOptedOut, type Kit } from '../model/kit.js';
import type { Report, Result } from '../model/report.js';
import { isJudged } from '../model/verdict.js';
import { reportOf, requireSupport } from '../run/common-options.js';
import { withRules } from '../run/with-rules.js';
import { contentHashOf } from '../suites/identity.js';
import { kitVersion } from '../suites/package-info.js';
import { SuiteStore } from '../suites/store.js';
import { FindingBaseline } from './baseline.js';
import { Campaign, type Source } from './campaign.js';
import { Examiner } from './examiner.js';
import { resultOf } from './findings.js';
import {
  DEFAULT_SHRINK_TIMES,
  PREPARE_TIME_FACTOR,
  PREPARED_SHRINK_TIME,
  type SearchOptions,
} from './options.js';
import { saveFindings, symptomsIn } from './save.js';
import { type CaseJudge, Worker } from './worker.js';

export interface Search {
  command: 'fuzz' | 'crosscheck';
  /** What the report calls the cases. */
  suite: string;
  source: Source;
  seed: number;
  /** How many cases it means to judge, if that is known. */
  runs: number;
  /** Each makes one of the implementations that a case is put to. The first is the one that the report is about. */
  sides: readonly (() => Implementation)[];
  judgeOf(started: readonly Started[]): CaseJudge;
  /** Fields that the command adds to the report. */
  details?(campaign: Campaign): Partial<Report>;
}

export interface Started {
  implementation: Implementation;
  description: Description;
}

/** Starts the implementations, runs the campaign on them, and stops them. */
async function runCampaign(
  plan: Search,
  options: SearchOptions,
  known: FindingBaseline | undefined,
): Promise<{ campaign: Campaign; description: Description }> {
  const { signal, jobs = 1, time = Infinity } = options;
  const teams = Array.from({ length: jobs }, () => plan.sides.map((side) => side()));
  const closeAll = (): Promise<unknown> => Promise.all(teams.flat().map((instance) => instance.close()));
  const start = async (implementation: Implementation): Promise<Started> => ({
    implementation,
    description: await implementation.start(),
  });
  const workers: Worker[] = [];
  signal?.addEventListener('abort', closeAll);
  try {
    const started = await Promise.all(teams.map((team) => Promise.all(team.map(start))));
    for (const [index, team] of started.entries())
      workers.push(new Worker(plan.judgeOf(team), teams[index] ?? []));
    const description = started[0]?.[0]?.description as Description;
    plan.source.meet?.(description);
    const least = workers[0]?.judge.announcers.length ? PREPARED_SHRINK_TIME : 0;
    const { shrinkTime = Math.max(DEFAULT_SHRINK_TIMES[plan.command], least) } = options;
    const deadline = performance.now() + time;
    const isOver = (): boolean => signal?.aborted === true || performance.now() > deadline;
    const onShrinkStep = (step: number): void =>
      options.onProgress?.(campaign.runs, examiner.findings.count, step);
    const examiner: Examiner = new Examiner(workers as [Worker, ...Worker[]], {
      shrinkTime,
      // A baseline needs small examples, or it would not hold for other seeds.
      prepareTime: options.updateBaseline ? Infinity : PREPARE_TIME_FACTOR * shrinkTime,
      isOver,
      signal,
      onShrinkStep,
    });
    const campaign = new Campaign(examiner);
    const afterCase: Source['afterCase'] = (result) => {
      options.onProgress?.(campaign.runs, examiner.findings.count, 0);
      return plan.source.afterCase(result, campaign);
    };
    const replay = () => known?.replay(examiner, plan.source.includes);
    await campaign.run({ ...plan.source, afterCase }, jobs, isOver, replay);
    if (signal?.aborted) campaign.stop = { cause: 'interrupted', message: 'interrupted' };
    return { campaign, description };
  } finally {
    signal?.removeEventListener('abort', closeAll);
    for (const { judge } of workers) judge.clear();
    await closeAll();
  }
}

/** The findings, one for each bug, then the cases that did not fail. */
function resultsOf(
  kit: Kit,
  campaign: Campaign,
  options: SearchOptions,
  known: FindingBaseline | undefined,
): Result[] {
  const findings = campaign.examiner.findings.byCause();
  const others = campaign.listed.map((result): Result => {
    const isNewGap =
      result.status === 'unsupported' &&
      !isOptedOut(kit, result) &&
      known?.allowsUnsupported(result, campaign.support) === false;
    return isNewGap ? { ...result, unexpected: true } : requireSupport(result, options);
  });
  return [...(known?.review(findings) ?? findings.map(resultOf)), ...others];
}

function neverJudgedIn(
  kit: Kit,
  { support }: Campaign,
  results: Result[],
  generators: string[] = [],
): string[] {
  const judged = [...results, ...symptomsIn(results)].filter(isJudged);
  return [
    ...generators
      .filter((generator) => support.tallyOf({ generator }).judged === 0)
      .map((generator) => `generator ${generator}`),
    ...(kit.named ?? []).filter((part) => !judged.some(part.includes)).map(({ name }) => name),
  ];
}

async function save(store: SuiteStore, report: Report, notice: (message: string) => void): Promise<Report> {
  if (symptomsIn(report.results).length === 0) return report;
  try {
    const command = report.crosscheck ? 'crosscheck' : 'fuzz';
    const added = await saveFindings(store, report.results, `Found and shrunk by ${command}.`, notice);
    notice(`Added ${plural(added, 'case')} to ${store.folder}.`);
    return report;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // The findings are still in the report, which must not be lost with them.
    const message = `the findings were not saved: ${error.message}`;
    return { ...report, incomplete: report.incomplete ?? { cause: 'driver', message, notRun: 0 } };
  }
}

export async function search(kit: Kit, plan: Search, options: SearchOptions): Promise<Report> {
  const { onNotice = console.warn } = options;
  const baseline = Baseline.open(kit.name, options);
  const known = baseline && new FindingBaseline(baseline, plan.command);
  const store = options.save === undefined ? undefined : new SuiteStore(kit, options.save);
  // A broken file there is better found now than after the run.
  await store?.cases();

  const { campaign, description } = await runCampaign(plan, options, known);
  const { runs, failures, stop, examiner, support } = campaign;
  const results = await withRules(kit, resultsOf(kit, campaign, options, known));
  const neverJudged = neverJudgedIn(kit, campaign, results, options.generators);
  const notRun = Number.isFinite(plan.runs) ? Math.max(0, plan.runs - runs) : 0;
  let report = reportOf(description, options, {
    kit: kit.name,
    suites: [{ name: plan.suite, version: kitVersion(kit), sha256: contentHashOf(results) }],
    fuzz: { seed: plan.seed, runs, failures },
    ...plan.details?.(campaign),
    incomplete: stop && { ...stop, notRun },
    neverJudged: neverJudged.length > 0 && !stop ? neverJudged : undefined,
    results,
  });
  if (known)
    report = settle(report, known.baseline, known.settlement(examiner.findings.byCause(), support), onNotice);
  if (campaign.skipped > 0)
    onNotice(
      `Skipped ${plural(campaign.skipped, 'case')} that would probably hang; other bugs may hide there.`,
    );
  if (store) report = await save(store, report, onNotice);
  return { ...report, causes: findCauses(report) };
}
