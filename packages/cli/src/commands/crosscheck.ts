import { runCrosscheck } from '@conformkit/core';
import { optionWords } from '@conformkit/core/internal';
import type { Command } from 'commander';
import { commander } from '../dependencies.js';
import type { Context } from './context.js';
import {
  addExamples,
  addOutputOptions,
  addTargetOptions,
  addVerdictOptions,
  repeatable,
  wholeNumber,
} from './options.js';
import { addSearchOptions, runSearch, type SearchCommand, type SearchFlags } from './search.js';

interface CrosscheckFlags extends SearchFlags {
  against?: string;
  againstModule?: string;
  case?: string;
  suite?: string[];
  test?: string[];
  mutations?: number;
}

function searchOf({ kit }: Context, inputs: string[], flags: CrosscheckFlags): SearchCommand {
  const { suite: suites, test: tests, mutations } = flags;
  const against = { driver: flags.against, module: flags.againstModule };
  const againstWords = [
    ...optionWords('--against', against.driver),
    ...optionWords('--against-module', against.module),
  ];
  return {
    name: 'crosscheck',
    start: (options) =>
      runCrosscheck(kit, { ...options, against, inputs, suites, tests, mutations, case: flags.case }),
    replayWords: ['crosscheck', ...againstWords],
  };
}

export function addCrosscheck(parent: Command, context: Context): void {
  const command = parent
    .command('crosscheck')
    .description(
      'Give the same inputs to two implementations, and report a minimal input for each disagreement',
    )
    .argument('[input...]', 'your own files or folders; - is standard input (default: generated inputs)');
  addTargetOptions(command, context.kit, 'The first implementation:');
  command
    .optionsGroup("The second implementation (default: the kit's reference implementation):")
    .addOption(
      new commander.Option('--against <cmd>', 'a shell command that starts its driver').conflicts(
        'againstModule',
      ),
    )
    .option('--against-module <file>', 'a JavaScript module')
    .optionsGroup('More inputs:')
    .option('--suite <src>', 'the inputs of a suite, as "run" takes it; may be repeated', repeatable())
    .option('--test <glob>', 'of that suite, only cases whose id matches', repeatable())
    .option('--case <text>', 'only this one input: JSON, or the text from a rerun command')
    .option('--mutations <n>', 'derive this many more inputs by small random edits', wholeNumber(0));
  addSearchOptions(command, 'crosscheck', context.kit);
  addVerdictOptions(command);
  addOutputOptions(command);
  addExamples(command, context.invocation, {
    'crosscheck my-files/ --module ./my-library.mjs': 'Compare a library with the reference, on your files',
    "crosscheck my-files/ --driver ./mine --against 'python3 trusted.py' --mutations 1000 --save findings":
      'Compare two drivers, also on edited copies, and save the disagreements',
  });
  command.action(async (inputs: string[], flags: CrosscheckFlags) => {
    process.exitCode = await runSearch(context, searchOf(context, inputs, flags), flags);
  });
}
