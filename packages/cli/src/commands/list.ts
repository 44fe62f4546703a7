import { fingerprintOf, type SuiteCase, storedList } from '@conformkit/core/internal';
import type { Command } from 'commander';
import { json } from '../reporters/json.js';
import { notice } from '../terminal/status.js';
import { inline, plural } from '../terminal/text.js';
import type { Context } from './context.js';
import {
  addExamples,
  addOutputOptions,
  addSelectionOptions,
  type OutputOptions,
  type SelectionOptions,
} from './options.js';
import { emit } from './output.js';
import { select } from './selection.js';

type ListedCase = SuiteCase & { fingerprint: string };

function table(cases: readonly ListedCase[], verbose: boolean): string {
  const rows = cases.map(({ id, fingerprint, op, level, skip, description }) =>
    [id, ...(verbose ? [fingerprint] : []), op, skip === undefined ? level : 'skip', description].map(inline),
  );
  const widths = (verbose ? [0, 1, 2, 3] : [0, 1, 2]).map((column) =>
    rows.reduce((width, row) => Math.max(width, row[column]?.length ?? 0), 0),
  );
  return rows
    .map((row) => `${row.map((cell, column) => cell.padEnd(Math.min(widths[column] ?? 0, 60))).join('  ')}\n`)
    .join('');
}

export function addList(parent: Command, context: Context): void {
  const command = parent.command('list').description('List cases without running them');
  addSelectionOptions(command);
  addOutputOptions(command, ['pretty', 'json']);
  addExamples(command, context.invocation, {
    'list --level recommended': 'List the cases that give a warning instead of a failure',
    'list --verbose': "Also show each case's fingerprint, the hash that errata.json refers to it by",
    'list --reporter json': 'Print every field of every case',
  });
  command.action(async (options: SelectionOptions & OutputOptions) => {
    const selected = await select(context, options);
    const cases = selected.cases.map((testCase) => ({ ...testCase, fingerprint: fingerprintOf(testCase) }));
    emit(
      options.reporter === 'json'
        ? json(storedList(context.kit.name, cases))
        : table(cases, options.verbose === true),
      options.out,
    );
    notice(plural(cases.length, 'case'));
  });
}
