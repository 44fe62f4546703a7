import { randomInt } from 'node:crypto';
import type { Kit } from '@conformkit/core';
import {
  contentHashOf,
  kitVersion,
  prepareToWrite,
  type Report,
  type Result,
  SuiteStore,
  summarise,
  verdictOf,
} from '@conformkit/core/internal';
import type { Command } from 'commander';
import { commander } from '../dependencies.js';
import { interruptSignal } from '../terminal/interrupt.js';
import { shellCommand } from '../terminal/shell.js';
import { notice, withProgress } from '../terminal/status.js';
import { plural } from '../terminal/text.js';
import type { Context } from './context.js';
import {
  addExamples,
  addGeneratorOptions,
  addOutputOptions,
  addTargetOptions,
  type GeneratorOptions,
  type OutputOptions,
  seconds,
  type TargetOptions,
  wholeNumber,
} from './options.js';
import { emitReport } from './output.js';
import { optionWords, targetOf, targetWords } from './target.js';

interface FuzzOptions extends GeneratorOptions, TargetOptions, OutputOptions {
  runs?: number;
  time?: number;
  shrinkTime?: number;
  save?: string;
  strict?: boolean;
}

const DEFAULT_RUNS = 2000;
const DEFAULT_SHRINK_SECONDS = 5;

/** Each finding, and the other symptoms that it lists. */
function symptomsIn(results: readonly Result[]): Result[] {
  return results.flatMap((result) => (result.finding ? [result, ...result.finding.also] : []));
}

async function save(
  store: SuiteStore,
  symptoms: Result[],
  { invocation }: Context,
  options: FuzzOptions,
): Promise<void> {
  const cases = symptoms.map((symptom) => ({ ...symptom, id: `found/${symptom.id}` }));
  const { ids, added } = await store.add(cases, 'Found and shrunk by fuzz.');
  const replay = [...invocation, 'run', ...optionWords('--suite', store.folder), ...targetWords(options)];
  for (const symptom of symptoms) {
    symptom.id = ids.get(`found/${symptom.id}`) ?? symptom.id;
    symptom.rerun = shellCommand([...replay, ...optionWords('--test', symptom.id)]);
  }
  if (symptoms.length > 0)
    notice(`Added ${plural(added, 'case')} to ${store.folder}. To replay: ${shellCommand(replay)}`);
}

async function openStore(kit: Kit, folder: string | undefined): Promise<SuiteStore | undefined> {
  const store = folder === undefined ? undefined : new SuiteStore(kit, folder);
  // A broken file there is better found now than after the run.
  await store?.cases();
  return store;
}

async function run(context: Context, options: FuzzOptions): Promise<number> {
  const { kit } = context;
  const { fuzz, generatorsOf } = await import('@conformkit/core/internal/fuzzing');
  const { seed = randomInt(2 ** 31), time = Infinity, shrinkTime = DEFAULT_SHRINK_SECONDS } = options;
  const wanted = options.runs ?? (time === Infinity ? DEFAULT_RUNS : Infinity);
  const generators = await generatorsOf(kit, options.generator);
  const implementation = targetOf(kit, options)();
  const store = await openStore(kit, options.save);
  if (options.out !== undefined) prepareToWrite(options.out);

  notice(`Seed: ${seed}`);
  let progress = (): string => 'starting';
  const onProgress = (done: number, findings: () => number): void => {
    progress = () =>
      `${done}${wanted === Infinity ? '' : `/${wanted}`} cases, ${plural(findings(), 'finding')}`;
  };
  const limits = { runs: wanted, time: time * 1000, shrinkTime: shrinkTime * 1000 };
  const {
    results,
    incomplete,
    runs,
    failures,
    implementation: described,
  } = await withProgress(
    () => progress(),
    () => fuzz(kit, { generators, implementation, seed, ...limits, signal: interruptSignal(), onProgress }),
  );

  const suite = { name: 'generated', version: kitVersion(kit), sha256: contentHashOf(results) };
  const symptoms = symptomsIn(results);
  const again = shellCommand([
    ...context.invocation,
    'fuzz',
    ...context.kitWords('fuzz'),
    ...targetWords(options),
    ...(options.generator ?? []).flatMap((name) => optionWords('--generator', name)),
    ...optionWords('--seed', seed),
    ...optionWords('--runs', Math.max(runs, 1)),
  ]);
  for (const symptom of symptoms) symptom.rerun = again;
  const report: Report = {
    reportVersion: 1,
    kit: kit.name,
    implementation: { name: described.name, version: described.version },
    suites: [suite],
    strict: options.strict === true,
    fuzz: { seed, runs, failures },
    incomplete,
    summary: summarise(results),
    results,
  };
  try {
    if (store) await save(store, symptoms, context, options);
  } finally {
    emitReport(report, options);
  }
  return verdictOf(report);
}

export function addFuzz(parent: Command, context: Context): void {
  const command = parent.command('fuzz').description('Run generated cases; shrink and group the failures');
  addTargetOptions(command, context.kit);
  addGeneratorOptions(command)
    .addOption(
      new commander.Option('--runs <n>', `how many cases to run (default: ${DEFAULT_RUNS})`)
        .argParser(wholeNumber())
        .conflicts('time'),
    )
    .option('--time <seconds>', 'run for this long instead', seconds)
    .option(
      '--shrink-time <seconds>',
      `time for shrinking one failure (default: ${DEFAULT_SHRINK_SECONDS})`,
      seconds,
    )
    .option('--strict', 'fail on a finding that only breaks a recommendation')
    .option('--save <dir>', 'add the findings to the suite in this folder');
  addOutputOptions(command);
  addExamples(command, context.invocation, {
    'fuzz --module ./my-library.mjs': 'Look for bugs that the suites miss',
    "fuzz --driver 'python3 driver.py' --time 60 --save findings": 'Keep what a minute finds',
    "run --driver 'python3 driver.py' --suite findings": 'Replay it',
  });
  command.action(async (options: FuzzOptions) => {
    process.exitCode = await run(context, options);
  });
}
