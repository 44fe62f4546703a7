import { fileURLToPath } from 'node:url';
import type { Kit } from '@conformkit/core';
import { packageInfo } from '@conformkit/core/internal';
import type { Command } from 'commander';
import type { Context } from './commands/context.js';
import { addCrosscheck } from './commands/crosscheck.js';
import { addDiff } from './commands/diff.js';
import { addExport } from './commands/export.js';
import { addFuzz } from './commands/fuzz.js';
import { addGenerate } from './commands/generate.js';
import { guardOut } from './commands/guard-out.js';
import { addInit } from './commands/init.js';
import { addKitCommand } from './commands/kit-command.js';
import { addKitOptions } from './commands/kit-options.js';
import { addLint } from './commands/lint.js';
import { addList } from './commands/list.js';
import { addExamples } from './commands/options.js';
import { addReport } from './commands/report.js';
import { addRun } from './commands/run.js';
import { commander } from './dependencies.js';
import type { KitLoaders } from './kit-loaders.js';
import { launcherOf } from './terminal/launcher.js';
import { multiline } from './terminal/text.js';

function newProgram(name: string, root: URL): Command {
  return new commander.Command(name)
    .exitOverride()
    .hook('preAction', (_, command) => guardOut(command))
    .configureOutput({ outputError: (text, write) => write(multiline(text)) })
    .version(packageInfo(fileURLToPath(root))?.version ?? 'unknown');
}

const SHARED_COMMANDS: Record<string, (parent: Command, context: Context) => void> = {
  run: addRun,
  list: addList,
  fuzz: addFuzz,
  crosscheck: addCrosscheck,
  generate: addGenerate,
  lint: addLint,
  diff: addDiff,
  export: addExport,
  init: addInit,
  report: (parent, { invocation, kit }) => addReport(parent, invocation, kit.name),
};

/** Only the entry that the user named, to start faster. If none matches, all of them, for help and suggestions. */
function askedOrAll<T>(choices: Readonly<Record<string, T>>, word: string | undefined): [string, T][] {
  const all = Object.entries(choices);
  const asked = all.filter(([name]) => name === word);
  return asked.length > 0 ? asked : all;
}

function addCommands(command: Command, kit: Kit, invocation: string[], word: string | undefined): Command {
  const context: Context = { kit, invocation };
  command.description(kit.summary);
  for (const [, add] of askedOrAll(SHARED_COMMANDS, word)) add(command, context);
  for (const shared of command.commands) addKitOptions(shared, context);
  for (const declared of kit.commands ?? []) addKitCommand(command, context, declared);
  const operations = Object.entries(kit.operations).map(
    ([op, { summary }]) => `  ${op.padEnd(13)} ${summary}`,
  );
  command.addHelpText(
    'after',
    `\nOperations, for a driver or module to implement:\n${operations.join('\n')}`,
  );
  addExamples(command, invocation, {
    run: "Run the kit's own suite on its reference implementation",
    'run --module ./my-library.mjs': 'Check a JavaScript library',
    "run --driver 'python3 driver.py'": 'Check a library in any language',
  });
  return command;
}

/** The program `conformkit-<kit>`. */
export function kitProgram(kit: Kit): Command {
  const name = `conformkit-${kit.name}`;
  return addCommands(newProgram(name, kit.root), kit, launcherOf(name), process.argv[2]);
}

/** A program whose first word picks a kit. */
export async function kitsProgram(name: string, root: URL, loaders: KitLoaders): Promise<Command> {
  const program = newProgram(name, root)
    .description('Check whether an implementation follows its spec')
    .usage('<kit> <command> [options]');
  const [kitWord, commandWord] = process.argv.slice(2);
  const launcher = launcherOf(name);
  for (const [word, load] of askedOrAll(loaders, kitWord)) {
    const asked = word === kitWord ? commandWord : undefined;
    addCommands(program.command(word), await load(), [...launcher, word], asked);
  }
  addReport(program, launcher);
  const [first] = Object.keys(loaders);
  addExamples(program, launcher, {
    [`${first} run --module ./my-library.mjs`]: 'Check a JavaScript library',
    [`${first} --help`]: "Show a kit's commands and operations",
  });
  return program;
}
