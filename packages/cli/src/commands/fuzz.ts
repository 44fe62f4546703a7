import { randomInt } from 'node:crypto';
import { type Report, runFuzz, verdictOf } from '@conformkit/core';
import {
  DEFAULT_RUNS,
  DEFAULT_SHRINK_TIME,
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
  addExamples,
  addGeneratorOptions,
  addOutputOptions,
  addTargetOptions,
  addVerdictOptions,
  type GeneratorOptions,
  type OutputOptions,
  seconds,
  type TargetOptions,
  type VerdictOptions,
  wholeNumber,
} from './options.js';
import { emitReport } from './output.js';
import { targetOf, targetWords } from './target.js';

interface FuzzOptions extends GeneratorOptions, TargetOptions, VerdictOptions, OutputOptions {
  runs?: number;
  time?: number;
  shrinkTime?: number;
  save?: string;
}

function addRerunCommands({ results, fuzz }: Report, context: Context, options: FuzzOptions): void {
  const { invocation, kit, kitOptions } = context;
  const again = [
    ...invocation,
    'fuzz',
    ...kitWords(kit, kitOptions, 'fuzz'),
    ...targetWords(options),
    ...(options.generator ?? []).flatMap((name) => optionWords('--generator', name)),
    ...optionWords('--seed', fuzz?.seed),
    ...optionWords('--runs', fuzz?.runs || 1),
  ];
  const replay = [...invocation, 'run', ...optionWords('--suite', options.save), ...targetWords(options)];
  const symptoms = symptomsIn(results);
  for (const symptom of symptoms) {
    const words = options.save === undefined ? again : [...replay, ...optionWords('--test', symptom.id)];
    symptom.rerun = shellCommand(words);
  }
  if (options.save !== undefined && symptoms.length > 0) notice(`To replay: ${shellCommand(replay)}`);
}

async function run(context: Context, options: FuzzOptions): Promise<number> {
  const { seed = randomInt(2 ** 31), runs, time, shrinkTime, save } = options;
  if (options.out !== undefined) prepareToWrite(options.out);
  notice(`Seed: ${seed}`);
  const goal = time === undefined && !options.updateBaseline ? `/${runs ?? DEFAULT_RUNS}` : '';
  let progress = 'starting';
  const report = await withProgress(
    () => progress,
    () =>
      runFuzz(context.kit, {
        ...targetOf(options),
        kitOptions: context.kitOptions,
        generators: options.generator,
        seed,
        runs,
        time: time && time * 1000,
        shrinkTime: shrinkTime && shrinkTime * 1000,
        save,
        onProgress(done, findings) {
          progress = `${done}${goal} cases, ${plural(findings, 'finding')}`;
        },
      }),
  );
  addRerunCommands(report, context, options);
  emitReport(report, options);
  return verdictOf(report);
}

export function addFuzz(parent: Command, context: Context): void {
  const command = parent
    .command('fuzz')
    .description('Run random cases, and report a minimal input for each bug found');
  addTargetOptions(command, context.kit);
  addGeneratorOptions(command)
    .addOption(
      new commander.Option('--runs <n>', `how many cases to run (default: ${DEFAULT_RUNS})`)
        .argParser(wholeNumber())
        .conflicts('time'),
    )
    .option('--time <seconds>', 'run for this long, instead of a fixed number of cases', seconds)
    .option(
      '--shrink-time <seconds>',
      `time allowed for reducing one failure to a minimal input (default: ${DEFAULT_SHRINK_TIME / 1000})`,
      seconds,
    )
    .option('--save <dir>', 'add the findings to the suite in this folder');
  addVerdictOptions(command);
  addOutputOptions(command);
  addExamples(command, context.invocation, {
    'fuzz --module ./my-library.mjs': 'Look for bugs that the suites miss',
    "fuzz --driver 'python3 driver.py' --time 60 --save findings":
      'Fuzz for a minute, and save the failing cases',
    "run --driver 'python3 driver.py' --suite findings": 'Run the saved cases again',
    'fuzz --module ./my-library.mjs --seed 1 --baseline known.json': 'In CI, fail only on new bugs',
  });
  command.action(async (options: FuzzOptions) => {
    process.exitCode = await run(context, options);
  });
}
