// What the commands `fuzz` and `crosscheck` share.
import { randomInt } from 'node:crypto';
import { type Kit, type Report, type RunFuzzOptions, verdictOf } from '@conformkit/core';
import {
  causesOf,
  DEFAULT_SHRINK_TIMES,
  defaultRunsOf,
  kitWords,
  optionWords,
  prepareToWrite,
  shellCommand,
  symptomsIn,
} from '@conformkit/core/internal';
import type { Command } from 'commander';
import { commander } from '../dependencies.js';
import { notice, withProgress } from '../terminal/status.js';
import { plural } from '../terminal/text.js';
import type { Context } from './context.js';
import {
  addGeneratorOptions,
  type GeneratorOptions,
  type OutputOptions,
  seconds,
  type TargetOptions,
  type VerdictOptions,
  wholeNumber,
} from './options.js';
import { emitReport } from './output.js';
import { commandWithCase } from './rerun.js';
import { targetOf, targetWords } from './target.js';

export interface SearchFlags extends GeneratorOptions, TargetOptions, VerdictOptions, OutputOptions {
  runs?: number;
  time?: number;
  shrinkTime?: number;
  save?: string;
}

export interface SearchCommand {
  name: keyof typeof DEFAULT_SHRINK_TIMES;
  /** How many cases there will be, if that is known. */
  total?: number;
  start(options: Omit<RunFuzzOptions, 'jobs'>): Promise<Report>;
  /** The command that runs a finding again, and its own words. */
  replayWords: string[];
}

export function addSearchOptions(command: Command, name: SearchCommand['name'], kit: Kit): Command {
  return addGeneratorOptions(command)
    .addOption(
      new commander.Option('--runs <n>', `how many cases to generate (default: ${defaultRunsOf(kit)})`)
        .argParser(wholeNumber())
        .conflicts('time'),
    )
    .option('--time <seconds>', 'run for this long, instead of a fixed number of cases', seconds)
    .option(
      '--shrink-time <seconds>',
      `time allowed for reducing one failure to a minimal input (default: ${DEFAULT_SHRINK_TIMES[name] / 1000})`,
      seconds,
    )
    .option('--save <dir>', 'add the findings to the suite in this folder');
}

function addRerunCommands(report: Report, context: Context, search: SearchCommand, flags: SearchFlags): void {
  const { invocation, kit, kitOptions } = context;
  const start = [...invocation, ...search.replayWords];
  const target = [...targetWords(flags), ...(flags.strict ? ['--strict'] : [])];
  // The kit's options that `run` lacks only make inputs, and a finding holds its own.
  const alone = [...start, ...kitWords(kit, kitOptions, 'run'), ...target];
  const replay = [...start, ...optionWords('--suite', flags.save), ...target];
  const symptoms = symptomsIn(report.results);
  for (const found of new Set([...symptoms, ...causesOf(report).map(({ example }) => example)])) {
    found.rerun = commandWithCase(alone, found);
    if (found.id.startsWith('found/'))
      found.rerun ??= shellCommand([...replay, ...optionWords('--test', found.id)]);
  }
  if (flags.save === undefined && symptoms.some(({ rerun }) => rerun === undefined))
    notice('A finding is too large for a command line. To get a rerun command for it, add --save DIR.');
  if (flags.save !== undefined && symptoms.length > 0) notice(`To replay: ${shellCommand(replay)}`);
}

/** Runs a search with a line of progress, writes its report, and gives the exit code. */
export async function runSearch(
  context: Context,
  search: SearchCommand,
  flags: SearchFlags,
): Promise<number> {
  const { seed = randomInt(2 ** 31), runs, time, shrinkTime, save } = flags;
  if (flags.out !== undefined) prepareToWrite(flags.out);
  notice(`Seed: ${seed}`);
  const goal = search.total === undefined ? '' : `/${search.total}`;
  let progress = { done: 0, findings: 0, shrinkSteps: 0 };
  const describe = (): string => {
    const { done, findings, shrinkSteps } = progress;
    const shrinking = shrinkSteps > 0 ? `; reducing a failure, step ${shrinkSteps}` : '';
    return `${done}${goal} cases, ${plural(findings, 'finding')}${shrinking}`;
  };
  const report = await withProgress(describe, () =>
    search.start({
      ...targetOf(flags),
      kitOptions: context.kitOptions,
      generators: flags.generator,
      seed,
      runs,
      time: time && time * 1000,
      shrinkTime: shrinkTime && shrinkTime * 1000,
      save,
      onProgress(done, findings, shrinkSteps) {
        progress = { done, findings, shrinkSteps };
      },
    }),
  );
  addRerunCommands(report, context, search, flags);
  emitReport(report, flags);
  return verdictOf(report);
}
