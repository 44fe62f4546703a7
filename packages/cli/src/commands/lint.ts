import { configureKit, type LintFinding, lintSuite } from '@conformkit/core/internal';
import type { Command } from 'commander';
import { json } from '../reporters/json.js';
import { notice } from '../terminal/status.js';
import { inline, plural } from '../terminal/text.js';
import type { Context } from './context.js';
import { addExamples, addOutputOptions, type OutputOptions } from './options.js';
import { emit } from './output.js';

function pretty(cases: number, findings: readonly LintFinding[]): string {
  const errors = findings.filter(({ severity }) => severity === 'error').length;
  const lines = findings.map(({ file, line, column, severity, rule, message }) =>
    inline(`${file}:${line}:${column}: ${severity}: ${message} [${rule}]`),
  );
  return `${[...lines, `${plural(cases, 'case')}: ${plural(errors, 'error')}, ${plural(findings.length - errors, 'warning')}`].join('\n')}\n`;
}

export function addLint(parent: Command, context: Context): void {
  const command = parent
    .command('lint')
    .description('Check a suite for mistakes')
    .argument('[src]', 'a file, a folder, a git URL or "official" (default: the kit\'s own suite)')
    .option('--strict', 'fail on warnings too');
  addOutputOptions(command, ['pretty', 'json']);
  addExamples(command, context.invocation, {
    'lint ./my-suite --strict': 'Check your own suite, and fail on warnings too',
  });
  command.action(async (source: string | undefined, options: OutputOptions & { strict?: boolean }) => {
    const { cases, findings } = await lintSuite(
      await configureKit(context.kit, context.kitOptions),
      source,
      notice,
    );
    emit(
      options.reporter === 'json'
        ? json({ lintVersion: 1, kit: context.kit.name, cases, findings })
        : pretty(cases, findings),
      options.out,
    );
    process.exitCode = findings.some(({ severity }) => severity === 'error' || options.strict) ? 1 : 0;
  });
}
