import { type Report, STATUSES, verdictOf } from '@conformkit/core/internal';
import { unexpectedGroupsOf } from '../reporters/groups.js';
import { tallyOf } from '../reporters/tally.js';
import { staleEntriesOf, troublesOf, unexpectedCause } from '../reporters/wording.js';
import { inline, plural } from '../terminal/text.js';
import { causeRowsOf } from './cause-rows.js';
import { bugReports, causeTable } from './markdown-causes.js';
import { block, prose, span, tableRow } from './markdown-syntax.js';
import { moveLine, movesOf, type Scoreboard, type Section, sectionsOf } from './sections.js';
import { unclaimedNote } from './shown.js';

/** Leaves room in the 65,536 characters of a pull request's comment; a job summary may be larger. */
const BUDGET = 50_000;
const EXAMPLES = 3;
const MAX_LIST = 50;
const VERDICTS = ['✅ ok', '❌ failed', '⚠️ no verdict'];

function list(title: string, lines: readonly string[], verbose: boolean): string[] {
  const shown = verbose ? lines : lines.slice(0, MAX_LIST);
  const rest = shown.length < lines.length ? [`… and ${lines.length - shown.length} more`] : [];
  return [`### ${title}: ${lines.length}`, ...(lines.length > 0 ? [block([...shown, ...rest])] : [])];
}

function table({ runs }: Section): string {
  const columns = STATUSES.filter(
    (status) => status === 'pass' || runs.some(({ report }) => tallyOf(report)[status] > 0),
  );
  const hasSuite = runs.some(({ report }) => !report.crosscheck);
  const hasUnclaimed = runs.some(({ report }) => tallyOf(report).unclaimed > 0);
  const rows = runs.map(({ label, report }) => {
    const tally = tallyOf(report);
    const suites = report.suites
      .map(({ version, sha256 }) => `${version} ${sha256.slice(0, 8)}`.trim())
      .join(', ');
    return [
      span(label),
      VERDICTS[verdictOf(report)],
      tally.total,
      ...columns.map((status) => tally[status]),
      tally.total > 0 ? `${Math.floor((100 * tally.pass) / tally.total)}%` : 'none',
      ...(hasUnclaimed ? [tally.unclaimed] : []),
      span(inline(suites)),
    ];
  });
  const figures = hasUnclaimed
    ? ['Claimed cases', ...columns, 'Score', 'Not claimed']
    : ['Cases', ...columns, 'Score'];
  const head = ['Implementation', 'Verdict', ...figures, 'Suite version'];
  const rule = ['---', '---', ...figures.map(() => '--:'), '---'];
  return [head, rule, ...rows].map((cells) => tableRow(hasSuite ? cells : cells.slice(0, -1))).join('\n');
}

function unexpectedCases(label: string, report: Report, verbose: boolean): string[] {
  const groups = unexpectedGroupsOf(report);
  if (groups.length === 0) return [];
  const lines = groups.map(({ title, results }) => {
    const ids = (verbose ? results : results.slice(0, EXAMPLES)).map(({ id }) => `\n  ${inline(id)}`);
    return `${title} (${plural(results.length, 'case')})${ids.join('')}${ids.length < results.length ? '\n  …' : ''}`;
  });
  return [
    ...list('Kinds of unexpected unsupported case', lines, verbose),
    `These fail the run of ${span(label)}, since ${unexpectedCause(report)}.`,
  ];
}

function warnings({ label, report }: Section['runs'][number], verbose: boolean): string[] {
  const stale = staleEntriesOf(report).map(({ id, message }) => `${inline(id)} ${message}`);
  const unclaimed = unclaimedNote(report);
  return [
    ...(unclaimed ? [`${span(label)}: ${prose(unclaimed)}`] : []),
    ...troublesOf(report).map((trouble) => `${span(label)}: ${span(trouble)}`),
    ...unexpectedCases(label, report, verbose),
    ...(stale.length > 0 ? list('Outdated baseline entries', stale, verbose) : []),
  ];
}

export function markdown(board: Scoreboard, { verbose }: { verbose: boolean }): string {
  const sections = sectionsOf(board);
  const budget = verbose ? Infinity : BUDGET / sections.length;
  const changes = movesOf(board.comparison).flatMap(([title, moves]) =>
    list(title, moves.map(moveLine), verbose),
  );
  const parts = sections.flatMap((section) => {
    const rows = causeRowsOf(section.runs.map(({ report }) => report));
    const overview = [
      `## ${span(section.title)}`,
      ...(rows.length > 0 ? [...causeTable(rows, section, budget / 2), '### Scores'] : []),
      table(section),
      ...(section.caveat ? [section.caveat] : []),
      ...section.runs.flatMap((run) => warnings(run, verbose)),
      ...changes,
    ];
    return [...overview, ...bugReports(rows, section, budget - overview.join('').length)];
  });
  return `${parts.join('\n\n')}\n`;
}
