import { type Report, type Result, runSuite, verdictOf } from '@conformkit/core';
import {
  causesOf,
  failsRun,
  fingerprintOf,
  kitWords,
  optionWords,
  prepareToWrite,
  shellCommand,
} from '@conformkit/core/internal';
import type { Command } from 'commander';
import { withProgress } from '../terminal/status.js';
import type { Context } from './context.js';
import {
  addExamples,
  addJobsOption,
  addOutputOptions,
  addSelectionOptions,
  addTargetOptions,
  addVerdictOptions,
  type OutputOptions,
  type SelectionOptions,
  type TargetOptions,
  type VerdictOptions,
} from './options.js';
import { emitReport } from './output.js';
import { commandWithCase } from './rerun.js';
import { selectionOf } from './selection.js';
import { targetOf, targetWords } from './target.js';

interface RunOptions extends SelectionOptions, TargetOptions, VerdictOptions, OutputOptions {
  case?: string;
  failFast?: boolean;
  jobs?: number;
}

function addRerunCommands(
  report: Report,
  { invocation, kit, kitOptions }: Context,
  options: RunOptions,
): void {
  const target = [...targetWords(options), ...(options.strict ? ['--strict'] : [])];
  const fromSuite = shellCommand([
    ...invocation,
    'run',
    ...(options.suite ?? []).flatMap((source) => optionWords('--suite', source)),
    ...kitWords(kit, kitOptions, 'run'),
    ...(options.includeSuperseded ? ['--include-superseded'] : []),
    ...target,
  ]);
  // The kit's options that `fuzz` lacks only pick from a suite.
  const alone = [...invocation, 'run', ...kitWords(kit, kitOptions, 'fuzz'), ...target];
  const listed = new Map<string, Result>();
  for (const result of report.results) {
    if (result.status === 'pass') continue;
    listed.set(result.id, result);
    if (options.case !== undefined) result.rerun = commandWithCase(alone, result);
    else result.rerun = `${fromSuite} ${shellCommand(optionWords('--test', result.id))}`;
  }
  for (const { example } of causesOf(report)) {
    const same = listed.get(example.id);
    const isListed = same && fingerprintOf(same) === fingerprintOf(example);
    example.rerun = isListed ? same.rerun : commandWithCase(alone, example);
  }
}

async function run(context: Context, options: RunOptions): Promise<number> {
  const { failFast, jobs, strict = false } = options;
  if (options.out !== undefined) prepareToWrite(options.out);
  const progress = { done: 0, total: 0, failing: 0 };
  const onResult = (result: Result, total: number): void => {
    progress.done++;
    progress.total = total;
    if (failsRun(result, strict)) progress.failing++;
  };
  const report = await withProgress(
    () =>
      progress.total ? `${progress.done}/${progress.total} cases, ${progress.failing} failing` : 'starting',
    () =>
      runSuite(context.kit, {
        ...selectionOf(context, options),
        ...targetOf(options),
        case: options.case,
        failFast,
        jobs,
        onResult,
      }),
  );
  addRerunCommands(report, context, options);
  emitReport(report, options);
  return verdictOf(report);
}

export function addRun(parent: Command, context: Context): void {
  const command = parent.command('run').description('Run cases against an implementation');
  addSelectionOptions(command);
  command.option('--case <text>', 'only this one case: JSON, or the text from a rerun command');
  addTargetOptions(command, context.kit);
  command.optionsGroup('The run:').option('--fail-fast', 'stop at the first failure');
  addJobsOption(command);
  addVerdictOptions(command);
  addOutputOptions(command);
  addExamples(command, context.invocation, {
    'run --module ./my-library.mjs': "Check a JavaScript library against the kit's own suite",
    [`run ${context.kit.official ? '--suite official ' : ''}--driver 'python3 driver.py'`]:
      'Check a library in any language',
    'run --module ./my-library.mjs --baseline known.json --update-baseline':
      'Record the current failures as known',
    'run --module ./my-library.mjs --baseline known.json --reporter junit --out junit.xml':
      'In CI, allow the known failures and fail on new ones',
  });
  command.action(async (options: RunOptions) => {
    process.exitCode = await run(context, options);
  });
}
