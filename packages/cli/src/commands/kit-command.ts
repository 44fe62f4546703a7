import type { KitCommand, OptionValues } from '@conformkit/core';
import { loadSuites } from '@conformkit/core/internal';
import type { Command } from 'commander';
import { notice } from '../terminal/status.js';
import { multiline } from '../terminal/text.js';
import type { Context } from './context.js';
import { emitPieces } from './emit-pieces.js';
import { addExamples } from './options.js';
import { emit } from './output.js';

/** Adds a command that a kit declares. */
export function addKitCommand(parent: Command, { kit, invocation }: Context, declared: KitCommand): void {
  const command = parent.command(declared.usage).description(declared.summary);
  for (const [flags, description] of Object.entries(declared.options ?? {}))
    command.option(flags, description);
  const ownsOut = command.options.some((option) => option.name() === 'out');
  if (!ownsOut) command.option('--out <file>', 'write to a file instead of standard output');
  addExamples(command, invocation, declared.examples);
  const given = new Map<string, string[]>();
  for (const option of command.options) {
    command.on(`option:${option.name()}`, (value) =>
      given.set(option.attributeName(), [...(given.get(option.attributeName()) ?? []), value]),
    );
  }
  const all = (option: string): string[] => given.get(option) ?? [];
  const loadCases = async (sources: readonly string[]) =>
    (await loadSuites(kit, sources, notice)).flatMap(({ cases }) => cases);
  command.action(async () => {
    const options = command.opts<OptionValues & { out?: string }>();
    const outcome = await declared.run({
      args: command.args,
      options,
      all,
      loadCases,
      notice,
    });
    const { output, endsWithReader = false } = outcome;
    const out = ownsOut ? undefined : options.out;
    if (typeof output === 'string') emit(multiline(output), out);
    else if (output instanceof Uint8Array) emit(output, out);
    else await emitPieces(output, out, endsWithReader);
    if (outcome.incomplete) process.exitCode = 2;
    else process.exitCode = outcome.faulty ? 1 : 0;
  });
}
