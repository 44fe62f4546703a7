import { InputError, type Kit } from '@conformkit/core';
import type { Command } from 'commander';
import { commander } from './dependencies.js';
import type { KitLoaders } from './kit-loaders.js';
import { kitProgram, kitsProgram } from './program.js';
import { interruptExitCode, watchSignals } from './terminal/interrupt.js';
import { notice } from './terminal/status.js';

export type { KitLoaders };

const COULD_NOT_RUN = 2;

function exitCodeFor(error: unknown): number {
  // Commander has printed its own message.
  if (error instanceof commander.CommanderError) return error.exitCode === 0 ? 0 : COULD_NOT_RUN;
  if (error instanceof InputError) notice(`error: ${error.message}`);
  else notice(`conformkit has a bug; please report it:\n${error instanceof Error ? error.stack : error}`);
  return COULD_NOT_RUN;
}

/** Node exits with 0 when it has nothing left to do, even if the command still waits for a promise. */
function stalled(): void {
  notice('conformkit has a bug; please report it:\nthe command is waiting for something that cannot happen');
  process.exitCode = COULD_NOT_RUN;
}

async function main(program: () => Command | Promise<Command>): Promise<void> {
  watchSignals();
  // A reader that has seen enough, such as head, does not change the verdict. Any other loss of output does.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code === 'EPIPE') return;
    notice(`error: cannot write to standard output: ${error.message}`);
    process.exit(COULD_NOT_RUN);
  });
  process.stderr.on('error', () => {});
  process.once('beforeExit', stalled);
  try {
    await (await program()).parseAsync();
  } catch (error) {
    process.exitCode = exitCodeFor(error);
    // Work that an interruption abandoned, such as a clone, must not keep the process alive.
    if (interruptExitCode() !== undefined) process.exit(interruptExitCode());
  }
  process.off('beforeExit', stalled);
  process.exitCode = interruptExitCode() ?? process.exitCode;
  // Once all output is written, there is no need to wait while Node frees its memory.
  process.once('beforeExit', () => process.exit());
}

/** Runs this process as the command `conformkit-<kit>`, and sets its exit code. */
export function runKitCommand(kit: Kit): Promise<void> {
  return main(() => kitProgram(kit));
}

/** Runs this process as a command whose first word picks a kit. `root` is the folder of its `package.json`. */
export function runKitsCommand(name: string, root: URL, kits: KitLoaders): Promise<void> {
  return main(() => kitsProgram(name, root, kits));
}
