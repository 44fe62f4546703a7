import type { KitCommand, OptionValues } from '@conformkit/core';
import type { Command } from 'commander';
import { notice } from '../terminal/status.js';
import { multiline } from '../terminal/text.js';
import type { Context } from './context.js';
import { addExamples } from './options.js';
import { emit } from './output.js';

/** Adds a command that a kit declares. */
export function addKitCommand(parent: Command, { invocation }: Context, declared: KitCommand): void {
  const command = parent.command(declared.usage).description(declared.summary);
  for (const [flags, description] of Object.entries(declared.options ?? {}))
    command.option(flags, description);
  command.option('--out <file>', 'write to a file instead of standard output');
  addExamples(command, invocation, declared.examples);
  command.action(async () => {
    const options = command.opts<OptionValues & { out?: string }>();
    const { output, faulty } = await declared.run({ args: command.args, options, notice });
    emit(typeof output === 'string' ? multiline(output) : output, options.out);
    process.exitCode = faulty ? 1 : 0;
  });
}
