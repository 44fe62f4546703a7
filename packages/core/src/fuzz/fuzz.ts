import { randomInt } from 'node:crypto';
import { Baseline } from '../baseline/file.js';
import { settle } from '../baseline/review.js';
import { InputError, plural } from '../errors.js';
import { generatorsOf } from '../generate/draw.js';
import { implementationFactory } from '../implementations/factory.js';
import type { Description } from '../implementations/implementation.js';
import type { Kit } from '../model/kit.js';
import type { Incomplete, Report, Result } from '../model/report.js';
import { isJudged } from '../model/verdict.js';
import { checkOptions } from '../run/check-options.js';
import { reportOf, requireSupport } from '../run/common-options.js';
import { Judge } from '../run/judge.js';
import { configureKit, kitWords } from '../run/kit-options.js';
import { contentHashOf } from '../suites/identity.js';
import { kitVersion } from '../suites/package-info.js';
import { SuiteStore } from '../suites/store.js';
import { FindingBaseline } from './baseline.js';
import { type Campaign, type Plan, runCampaign } from './campaign.js';
import { Examiner } from './examiner.js';
import { type Finding, resultOf } from './findings.js';
import { DEFAULT_RUNS, DEFAULT_SHRINK_TIME, RUN_FUZZ_SHAPES, type RunFuzzOptions } from './options.js';
import { saveFindings, symptomsIn } from './save.js';

interface Search extends Campaign {
  description: Description;
  findings: Finding[];
}

/** Starts the implementation, runs the campaign on it, and stops it. */
async function search(
  kit: Kit,
  options: RunFuzzOptions,
  plan: Pick<Plan, 'generators' | 'seed' | 'runs'>,
  known: FindingBaseline | undefined,
): Promise<Search> {
  const { signal, time = Infinity, shrinkTime = DEFAULT_SHRINK_TIME, onProgress } = options;
  const isNarrowed = options.generators || kitWords(kit, options.kitOptions, 'fuzz').length > 0;
  const isChosen = (generator: string): boolean =>
    !isNarrowed || plan.generators.some(({ name }) => name === generator);
  const implementation = implementationFactory(kit, options)();
  const close = (): Promise<void> => implementation.close();
  signal?.addEventListener('abort', close);
  let judge: Judge | undefined;
  try {
    const description = await implementation.start();
    judge = new Judge(kit, implementation, description);
    const deadline = performance.now() + time;
    const isOver = (): boolean => signal?.aborted === true || performance.now() > deadline;
    const examiner = new Examiner(judge, implementation, shrinkTime, isOver, signal);
    const campaign = await runCampaign(examiner, {
      ...plan,
      thorough: options.updateBaseline === true,
      isOver,
      prepare: () => known?.replay(examiner, isChosen),
      onCase: (runs) => onProgress?.(runs, examiner.findings.count),
    });
    const stop = signal?.aborted
      ? ({ cause: 'interrupted', message: 'interrupted' } as const)
      : campaign.stop;
    return { ...campaign, stop, description, findings: examiner.findings.byCause() };
  } finally {
    signal?.removeEventListener('abort', close);
    judge?.clear();
    await close();
  }
}

/** The findings, one for each bug, then the cases that did not fail. */
function resultsOf(found: Search, options: RunFuzzOptions, known: FindingBaseline | undefined): Result[] {
  const others = found.listed.map((result): Result => {
    const isNewGap =
      result.status === 'unsupported' && known?.allowsUnsupported(result, found.support) === false;
    return isNewGap ? { ...result, unexpected: true } : requireSupport(result, options);
  });
  return [...(known?.review(found.findings) ?? found.findings.map(resultOf)), ...others];
}

function neverJudgedIn(kit: Kit, found: Search, results: Result[], generators: string[] = []): string[] {
  const judged = [...results, ...symptomsIn(results)].filter(isJudged);
  return [
    ...generators
      .filter((generator) => found.support.tallyOf({ generator }).judged === 0)
      .map((generator) => `generator ${generator}`),
    ...(kit.named ?? []).filter((part) => !judged.some(part.includes)).map(({ name }) => name),
  ];
}

async function save(store: SuiteStore, report: Report, notice: (message: string) => void): Promise<Report> {
  if (symptomsIn(report.results).length === 0) return report;
  try {
    notice(`Added ${plural(await saveFindings(store, report.results), 'case')} to ${store.folder}.`);
    return report;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // The findings are still in the report, which must not be lost with them.
    const message = `the findings were not saved: ${error.message}`;
    return { ...report, incomplete: report.incomplete ?? { cause: 'driver', message, notRun: 0 } };
  }
}

export async function fuzz(plainKit: Kit, options: RunFuzzOptions): Promise<Report> {
  checkOptions(options, RUN_FUZZ_SHAPES);
  const { seed = randomInt(2 ** 31), onNotice = console.warn } = options;
  const runs = options.runs ?? (options.time === undefined ? DEFAULT_RUNS : Infinity);
  const kit = await configureKit(plainKit, options.kitOptions);
  const generators = await generatorsOf(kit, options.generators);
  const baseline = Baseline.open(kit.name, options);
  const known = baseline && new FindingBaseline(baseline);
  const store = options.save === undefined ? undefined : new SuiteStore(kit, options.save);
  // A broken file there is better found now than after the run.
  await store?.cases();

  const found = await search(kit, options, { generators, seed, runs }, known);
  const results = resultsOf(found, options, known);
  const neverJudged = neverJudgedIn(kit, found, results, options.generators);
  const notRun = Number.isFinite(runs) ? Math.max(0, runs - found.runs) : 0;
  const incomplete: Incomplete | undefined = found.stop && { ...found.stop, notRun };
  let report = reportOf(found.description, options, {
    kit: kit.name,
    suites: [{ name: 'generated', version: kitVersion(kit), sha256: contentHashOf(results) }],
    fuzz: { seed, runs: found.runs, failures: found.failures },
    incomplete,
    neverJudged: neverJudged.length > 0 && !incomplete ? neverJudged : undefined,
    results,
  });
  if (known)
    report = settle(report, known.baseline, known.settlement(found.findings, found.support), onNotice);
  return store ? save(store, report, onNotice) : report;
}
