import { type Change, diffCases, loadSuites } from '@conformkit/core/internal';
import type { Command } from 'commander';
import { json } from '../reporters/json.js';
import { notice } from '../terminal/status.js';
import { inline } from '../terminal/text.js';
import type { Context } from './context.js';
import { addExamples, addOutputOptions, type OutputOptions } from './options.js';
import { emit } from './output.js';

function pretty(bump: string, changes: readonly Change[]): string {
  const lines = changes.map(({ change, id, fields, description }) =>
    inline(`${change.padEnd(9)}${id}${fields ? ` (${fields.join(', ')})` : ''}  ${description}`),
  );
  return `${[...lines, `Version bump: ${bump}`].join('\n')}\n`;
}

export function addDiff(parent: Command, { kit, invocation }: Context): void {
  const command = parent
    .command('diff')
    .description('Show what changed between two suites, and the version bump that it needs')
    .argument('<old>', 'the old suite: a file, a folder, a git URL or "official"')
    .argument('<new>', 'the new suite');
  addOutputOptions(command, ['pretty', 'json']);
  addExamples(command, invocation, {
    'diff ./v1 ./v2': 'Exit with 1 if a case was removed or its meaning changed',
  });
  command.action(async (old: string, current: string, options: OutputOptions) => {
    const casesOf = async (source: string) =>
      (await loadSuites(kit, [source], notice)).flatMap(({ cases }) => cases);
    const { bump, changes } = diffCases(kit, await casesOf(old), await casesOf(current));
    emit(
      options.reporter === 'json'
        ? json({ diffVersion: 1, kit: kit.name, bump, changes })
        : pretty(bump, changes),
      options.out,
    );
    process.exitCode = bump === 'major' ? 1 : 0;
  });
}
