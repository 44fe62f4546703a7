import { runFuzz } from '@conformkit/core';
import { configureKit, defaultRunsOf } from '@conformkit/core/internal';
import type { Command } from 'commander';
import type { Context } from './context.js';
import {
  addExamples,
  addJobsOption,
  addOutputOptions,
  addTargetOptions,
  addVerdictOptions,
} from './options.js';
import { addSearchOptions, runSearch, type SearchCommand, type SearchFlags } from './search.js';

export function addFuzz(parent: Command, context: Context): void {
  const command = parent
    .command('fuzz')
    .description('Run random cases, and report a minimal input for each bug found');
  addTargetOptions(command, context.kit);
  addJobsOption(command);
  addSearchOptions(command, 'fuzz', context.kit);
  addVerdictOptions(command);
  addOutputOptions(command);
  addExamples(command, context.invocation, {
    'fuzz --module ./my-library.mjs': 'Look for bugs that the suites miss',
    "fuzz --driver 'python3 driver.py' --time 60 --save findings":
      'Fuzz for a minute, and save the failing cases',
    "run --driver 'python3 driver.py' --suite findings": 'Run the saved cases again',
    'fuzz --module ./my-library.mjs --seed 1 --baseline known.json': 'In CI, fail only on new bugs',
  });
  command.action(async (flags: SearchFlags & { jobs?: number }) => {
    const isOpenEnded = flags.time !== undefined || flags.updateBaseline;
    const kit = await configureKit(context.kit, context.kitOptions);
    const search: SearchCommand = {
      name: 'fuzz',
      total: isOpenEnded ? undefined : (flags.runs ?? defaultRunsOf(kit)),
      start: (options) => runFuzz(context.kit, { ...options, jobs: flags.jobs }),
      replayWords: ['run'],
    };
    process.exitCode = await runSearch(context, search, flags);
  });
}
