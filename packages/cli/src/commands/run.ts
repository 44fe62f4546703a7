import { InputError } from '@conformkit/core';
import {
  Baseline,
  isFailure,
  prepareToWrite,
  type Report,
  type Result,
  runCases,
  summarise,
  verdictOf,
} from '@conformkit/core/internal';
import type { Command } from 'commander';
import { interruptSignal } from '../terminal/interrupt.js';
import { shellCommand } from '../terminal/shell.js';
import { notice, withProgress } from '../terminal/status.js';
import { inline, plural } from '../terminal/text.js';
import type { Context } from './context.js';
import {
  addExamples,
  addOutputOptions,
  addSelectionOptions,
  addTargetOptions,
  type OutputOptions,
  type SelectionOptions,
  type TargetOptions,
  wholeNumber,
} from './options.js';
import { emitReport } from './output.js';
import { select } from './selection.js';
import { optionWords, targetOf, targetWords } from './target.js';

interface RunOptions extends SelectionOptions, TargetOptions, OutputOptions {
  strict?: boolean;
  failFast?: boolean;
  jobs?: number;
  baseline?: string;
  updateBaseline?: boolean;
}

function baselineOf(kit: string, { baseline, updateBaseline = false }: RunOptions): Baseline | undefined {
  if (baseline !== undefined) return new Baseline(baseline, kit, updateBaseline);
  if (updateBaseline) throw new InputError('--update-baseline needs --baseline FILE, the file to write');
  return undefined;
}

function settleBaseline(baseline: Baseline, report: Report): void {
  const whole = !report.filters && !report.shard && !report.incomplete;
  if (!baseline.updating) {
    report.staleBaseline = baseline.stale(report.results, whole);
  } else if (verdictOf(report) === 2) {
    notice(`${baseline.file} is left as it was, since the run gave no verdict`);
  } else {
    const { added, removed, total } = baseline.update(report.results, whole);
    for (const { id, reason } of removed)
      if (reason) notice(inline(`Removed ${id}, whose reason was: ${reason}`));
    notice(
      `${baseline.file}: ${plural(total, 'entry', 'entries')} (${added} added, ${removed.length} removed)`,
    );
  }
}

function addRerunCommands(results: Result[], { invocation, kitWords }: Context, options: RunOptions): void {
  const suites = (options.suite ?? []).flatMap((source) => optionWords('--suite', source));
  const start = shellCommand([
    ...invocation,
    'run',
    ...suites,
    ...kitWords('run'),
    ...(options.includeSuperseded ? ['--include-superseded'] : []),
    ...targetWords(options),
    ...(options.strict ? ['--strict'] : []),
  ]);
  for (const result of results) {
    if (result.status !== 'pass') result.rerun = `${start} ${shellCommand(optionWords('--test', result.id))}`;
  }
}

async function run(context: Context, options: RunOptions): Promise<number> {
  const { kit } = context;
  const { strict = false, shard } = options;
  const { suites, filters, cases } = await select(context, options);
  const implementation = targetOf(kit, options);
  const baseline = baselineOf(kit.name, options);
  if (options.out !== undefined) prepareToWrite(options.out);

  let done = 0;
  let failed = 0;
  const review = (judged: Result): Result => {
    const result = baseline?.review(judged) ?? judged;
    done++;
    if (isFailure(result.status, strict)) failed++;
    return result;
  };
  const stopsAt = options.failFast ? ({ status }: Result) => isFailure(status, strict) : undefined;
  const {
    results,
    incomplete,
    implementation: described,
  } = await withProgress(
    () => `${done}/${cases.length} cases, ${failed} failing`,
    () =>
      runCases(kit, cases, {
        implementation,
        jobs: options.jobs,
        signal: interruptSignal(),
        review,
        stopsAt,
      }),
  );

  addRerunCommands(results, context, options);
  const report: Report = {
    reportVersion: 1,
    kit: kit.name,
    implementation: { name: described.name, version: described.version },
    suites: suites.map(({ name, version, sha256 }) => ({ name, version, sha256 })),
    strict,
    filters,
    includeSuperseded: options.includeSuperseded,
    shard,
    incomplete,
    summary: summarise(results),
    results,
  };
  if (baseline) settleBaseline(baseline, report);
  emitReport(report, options);
  return verdictOf(report);
}

export function addRun(parent: Command, context: Context): void {
  const command = parent.command('run').description('Run cases against an implementation');
  addSelectionOptions(command);
  addTargetOptions(command, context.kit);
  command
    .optionsGroup('The run:')
    .option('--strict', 'count a wrong answer to a recommended case as a failure')
    .option('--fail-fast', 'stop at the first failure')
    .option('--jobs <n>', 'copies of the implementation to run at once (default: 1)', wholeNumber(1, 256))
    .option('--baseline <file>', 'known failures, which do not fail the run')
    .option('--update-baseline', "write this run's failures to the baseline");
  addOutputOptions(command);
  addExamples(command, context.invocation, {
    'run --module ./my-library.mjs': "Check a JavaScript library against the kit's own suite",
    [`run ${context.kit.official ? '--suite official ' : ''}--driver 'python3 driver.py'`]:
      'Check a library in any language',
    'run --module ./my-library.mjs --baseline known.json --update-baseline': "Accept today's failures",
    'run --module ./my-library.mjs --baseline known.json --reporter junit --out junit.xml':
      'In CI, fail only on new ones',
  });
  command.action(async (options: RunOptions) => {
    process.exitCode = await run(context, options);
  });
}
