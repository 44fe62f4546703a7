import { type Case, InputError } from '@conformkit/core';
import { stringifyJson } from '@conformkit/core/internal';
import type { Command } from 'commander';
import { inline, plural } from '../terminal/text.js';
import type { Context } from './context.js';
import { writeNewFiles } from './new-files.js';
import { addExamples, addSelectionOptions, type SelectionOptions } from './options.js';
import { select } from './selection.js';

function byReason(heading: string, reasons: ReadonlyMap<Case, string> = new Map()): string[] {
  return [...new Set(reasons.values())].flatMap((reason) => {
    const ids = [...reasons].filter(([, own]) => own === reason).map(([{ id }]) => `  ${inline(id)}`);
    return [`${heading}, since ${reason} (${plural(ids.length, 'case')}):`, ...ids];
  });
}

export function addExport(parent: Command, context: Context): void {
  if (!context.kit.export) return;
  const command = parent.command('export').description('Convert cases to the format of the official suite');
  command
    .requiredOption('--out <dir>', 'the folder to write it to')
    .option('--force', 'overwrite existing files');
  addSelectionOptions(command);
  addExamples(command, context.invocation, {
    'export --out upstream-format': "Convert the kit's own suite, for use with another test harness",
  });
  command.action(async (options: SelectionOptions & { out: string; force?: boolean }) => {
    const { kit, cases } = await select(context, { ...options, includeSuperseded: true });
    const { files, leftOut, extended } = await (kit.export?.(cases) ?? Promise.reject());
    const lines = [...byReason('Extended', extended), ...byReason('Left out', leftOut)];
    const written = cases.length - leftOut.size;
    if (written === 0)
      throw new InputError(`the upstream format can hold none of these cases.\n${lines.join('\n')}`);
    const texts = [...files].map(
      ([name, content]) =>
        [name, typeof content === 'string' ? content : `${stringifyJson(content, 2)}\n`] as const,
    );
    writeNewFiles(options.out, new Map(texts), {
      force: options.force,
      advice: '--force overwrites such files',
    });
    process.stdout.write(
      `${[...lines, inline(`Wrote ${written} of ${plural(cases.length, 'case')} to ${options.out}`)].join('\n')}\n`,
    );
  });
}
