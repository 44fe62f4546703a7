import { InputError } from '@conformkit/core';
import { type Report, selectionOf, storedScoreboard, verdictOf } from '@conformkit/core/internal';
import type { Command } from 'commander';
import { json } from '../reporters/json.js';
import type { Style } from '../reporters/style.js';
import { html } from '../scoreboard/html.js';
import { markdown } from '../scoreboard/markdown.js';
import { prettyScoreboard } from '../scoreboard/pretty.js';
import type { Scoreboard } from '../scoreboard/sections.js';
import { addExamples, addOutputOptions, type OutputOptions } from './options.js';
import { emit, emitReport, styleFor } from './output.js';

type ReportOptions = OutputOptions & { compare?: boolean };

const FOR_SEVERAL: Record<string, (board: Scoreboard, style: Style) => string> = {
  pretty: prettyScoreboard,
  json: ({ reports, comparison }) => json(storedScoreboard(reports, comparison)),
  markdown,
  html,
};

const subjectOf = ({ kit, implementation, suites }: Report): string =>
  JSON.stringify([kit, implementation.name, suites.map(({ name }) => name)]);

/** Why two runs cannot be compared reliably, if they cannot. */
function obstacleIn(earlier: Report, later: Report): string | undefined {
  if (earlier.kit !== later.kit) return 'these are from different kits';
  if (earlier.fuzz || later.fuzz) return 'a fuzz report does not list all its cases';
  if (earlier.incomplete || later.incomplete) return 'one of these was cut short';
  return selectionOf(earlier) === selectionOf(later) ? undefined : 'these have different filters';
}

/** The two runs to compare: those asked for, or two of one implementation on one suite. */
function pairOf(reports: readonly Report[], asked = false): [Report, Report] | undefined {
  const refuse = (obstacle: string): undefined => {
    if (asked) throw new InputError(`--compare needs two complete runs, but ${obstacle}`);
  };
  const [earlier, later] = reports;
  if (!earlier || !later || reports.length > 2) return refuse(`the files hold ${reports.length}`);
  const obstacle = obstacleIn(earlier, later);
  if (obstacle) return refuse(obstacle);
  return asked || subjectOf(earlier) === subjectOf(later) ? [earlier, later] : undefined;
}

async function report(files: string[], kit: string | undefined, options: ReportOptions): Promise<number> {
  const { compareRuns, hasRegressed, mergeShards, readReports } = await import(
    '@conformkit/core/internal/reports'
  );
  const reports = mergeShards(files.flatMap((file) => readReports(file, kit)));
  const pair = pairOf(reports, options.compare);
  const worst = Math.max(...reports.map(verdictOf));
  if (reports[0] && reports.length === 1) {
    emitReport(reports[0], options);
    return worst;
  }
  const format = FOR_SEVERAL[options.reporter];
  if (!format) {
    const others = Object.keys(FOR_SEVERAL).join(', ');
    throw new InputError(
      `${options.reporter} shows one run, and these files hold ${reports.length}; use one of ${others}`,
    );
  }
  const comparison = pair && compareRuns(...pair);
  emit(format({ reports, comparison }, styleFor(options)), options.out);
  if (!options.compare || !pair || worst === 2) return worst;
  return comparison && hasRegressed(comparison, pair[1]) ? 1 : 0;
}

/** Without `kit`, the command accepts reports from any kit. */
export function addReport(parent: Command, invocation: readonly string[], kit?: string): void {
  const command = parent
    .command('report')
    .description('Merge shards, show implementations side by side, or compare two runs')
    .argument('<file...>', 'reports that --reporter json wrote')
    .option(
      '--compare',
      'compare two runs, and fail only on cases that are newly failing or newly unsupported',
    );
  addOutputOptions(command);
  addExamples(command, invocation, {
    'report shard-*.json --reporter junit --out junit.xml': 'Merge shards',
    'report a.json b.json c.json --reporter html --out report.html': 'Show implementations side by side',
    'report before.json after.json --compare': 'See what a change broke and what it fixed',
  });
  command.action(async (files: string[], options: ReportOptions) => {
    process.exitCode = await report(files, kit, options);
  });
}
