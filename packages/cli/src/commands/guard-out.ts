import { resolve } from 'node:path';
import { fileIdentity, guardOutput, overwritesInputError } from '@conformkit/core/internal';
import type { Command } from 'commander';

/** The values of the options, other than `--out`, whose flags end in this placeholder. */
function valuesOf(command: Command, placeholder: string): string[] {
  return command.options
    .filter((option) => option.flags.endsWith(placeholder) && option.name() !== 'out')
    .flatMap((option) => command.getOptionValue(option.attributeName()) ?? []);
}

/** Roughly splits a shell command into words, which is enough to find the script that it runs. */
function wordsOf(line: string): string[] {
  return (line.match(/"[^"]*"|'[^']*'|[^\s"'=;&|<>]+/g) ?? []).map((word) =>
    word.replace(/^["']|["']$/g, ''),
  );
}

/** Stops `--out` from overwriting an input: one named on the command line, or one that core reads later. */
export function guardOut(command: Command): void {
  const out: unknown = command.getOptionValue('out');
  if (typeof out !== 'string') return;
  const files = valuesOf(command, '<file>');
  const named = [...files, ...command.args, ...valuesOf(command, '<cmd>').flatMap(wordsOf)];
  const identity = fileIdentity(out);
  // A baseline that is about to be created has no identity yet.
  const clashes =
    identity === undefined
      ? files.some((file) => resolve(file) === resolve(out))
      : named.some((file) => fileIdentity(file) === identity);
  if (clashes) throw overwritesInputError(out);
  guardOutput(out);
}
