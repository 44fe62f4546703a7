import { randomInt } from 'node:crypto';
import { type Case, InputError } from '@conformkit/core';
import { configureKit, SuiteStore } from '@conformkit/core/internal';
import type { Command } from 'commander';
import { notice, withProgress } from '../terminal/status.js';
import { plural } from '../terminal/text.js';
import type { Context } from './context.js';
import { addExamples, addGeneratorOptions, type GeneratorOptions, wholeNumber } from './options.js';

interface GenerateOptions extends GeneratorOptions {
  count: number;
  out: string;
  force?: boolean;
}

const MAX_COUNT = 1_000_000;

async function generate(
  { kit, kitOptions }: Context,
  { count, out, force, seed = randomInt(2 ** 31), generator }: GenerateOptions,
): Promise<void> {
  const { draws, generatorsOf } = await import('@conformkit/core/internal/fuzzing');
  const generators = await generatorsOf(await configureKit(kit, kitOptions), generator);
  const store = new SuiteStore(kit, out);
  if (!force) store.checkGenerated();
  const cases: Case[] = [];
  await withProgress(
    () => `${cases.length}/${count} cases`,
    async () => {
      for (const { testCase } of draws(generators, seed)) {
        cases.push(testCase);
        if (cases.length === count) return;
        // Yield to the event loop, so that Ctrl-C and the progress line work.
        if (cases.length % 256 === 0) await new Promise(setImmediate);
      }
    },
  );
  if (cases.length === 0) throw new InputError('these generators made no case');
  store.replaceGenerated(cases, seed);
  if (cases.length < count)
    notice(`These generators ran out of new cases after ${cases.length} of ${count}.`);
  notice(`Wrote ${plural(cases.length, 'case')} to ${out}. Seed: ${seed}`);
}

export function addGenerate(parent: Command, context: Context): void {
  const command = parent.command('generate').description('Write generated cases as a suite');
  addGeneratorOptions(command)
    .requiredOption('--count <n>', 'how many distinct cases to write', wholeNumber(1, MAX_COUNT))
    .requiredOption('--out <dir>', 'the folder to write them to')
    .option('--force', 'also replace generated-NNNN.json files that this command did not write');
  addExamples(command, context.invocation, {
    'generate --count 1000 --seed 1 --out generated':
      'Write 1000 cases; the same seed and kit version give identical files',
  });
  command.action((options: GenerateOptions) => generate(context, options));
}
