import { type Report, STATUSES, verdictOf } from '@conformkit/core/internal';
import { failureGroupsOf, unexpectedGroupsOf } from '../reporters/groups.js';
import { prettyCase, type ShownFiles } from '../reporters/pretty-case.js';
import { tallyOf } from '../reporters/tally.js';
import { counts, staleEntriesOf, troublesOf, unexpectedCause } from '../reporters/wording.js';
import { coloursFor } from '../terminal/colours.js';
import { inline, plural } from '../terminal/text.js';
import { moveLine, movesOf, type Scoreboard, type Section, sectionsOf } from './sections.js';

/** Leaves room in the 65,536 characters of a pull request's comment; a job summary may be larger. */
const BUDGET = 50_000;
const EXAMPLES = 3;
const MAX_LIST = 50;
const VERDICTS = ['✅ ok', '❌ failed', '⚠️ no verdict'];

function fenceFor(text: string, least: number): string {
  let length = least;
  for (const [backticks] of text.matchAll(/`+/g)) length = Math.max(length, backticks.length + 1);
  return '`'.repeat(length);
}

/** Puts text from a case or driver in a code span, where markup, links and mentions have no effect. */
function span(text: string): string {
  const safe = text.slice(0, 300).toWellFormed().replaceAll('|', '\\u007c');
  const fence = fenceFor(safe, 1);
  return safe.includes('`') || safe === '' ? `${fence} ${safe} ${fence}` : fence + safe + fence;
}

function block(lines: readonly string[]): string {
  const text = lines.join('\n').trimEnd();
  return `${fenceFor(text, 3)}text\n${text}\n${fenceFor(text, 3)}`;
}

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
      span(inline(suites)),
    ];
  });
  const head = ['Implementation', 'Verdict', 'Cases', ...columns, 'Suite version'];
  const rule = ['---', '---', '--:', ...columns.map(() => '--:'), '---'];
  return [head, rule, ...rows]
    .map((cells) => `| ${(hasSuite ? cells : cells.slice(0, -1)).join(' | ')} |`)
    .join('\n');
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

function failures(label: string, report: Report, budget: number): string[] {
  const verbose = budget === Infinity;
  const style = { colours: coloursFor(undefined), verbose };
  const groups = failureGroupsOf(report.results);
  if (groups.length === 0) return [];
  const shown: string[] = [];
  let size = 0;
  let files: ShownFiles = new Map();
  for (const { status, title, results } of groups) {
    // Work on a copy: if this group does not fit, its files must not count as already shown.
    const withThese = new Map(files);
    const examples = (verbose ? results : results.slice(0, EXAMPLES)).flatMap((result) =>
      prettyCase(result, style, withThese),
    );
    const text = `**${status}** ${span(title)} (${plural(results.length, 'case')})\n\n${block(examples)}`;
    if (size + text.length > budget) continue;
    size += text.length;
    shown.push(text);
    files = withThese;
  }
  const rest =
    shown.length < groups.length
      ? [`… and ${groups.length - shown.length} more; the HTML report has all.`]
      : [];
  const summary = `<details><summary>${plural(groups.length, 'kind')} of failure</summary>`;
  return [`### ${span(label)}`, counts(report), summary, ...shown, ...rest, '</details>'];
}

export function markdown(board: Scoreboard, { verbose }: { verbose: boolean }): string {
  const budget = verbose ? Infinity : BUDGET / board.reports.length;
  const sections = sectionsOf(board);
  const scores = sections.flatMap((section) => [
    `## ${span(section.title)}`,
    table(section),
    ...(section.caveat ? [section.caveat] : []),
    ...section.runs.flatMap(({ label, report }) => {
      const stale = staleEntriesOf(report).map(({ id, message }) => `${inline(id)} ${message}`);
      return [
        ...troublesOf(report).map((trouble) => `${span(label)}: ${span(trouble)}`),
        ...unexpectedCases(label, report, verbose),
        ...(stale.length > 0 ? list('Outdated baseline entries', stale, verbose) : []),
      ];
    }),
    ...(board.comparison ? [] : section.runs.flatMap(({ label, report }) => failures(label, report, budget))),
  ]);
  const changes = movesOf(board.comparison).flatMap(([title, moves]) =>
    list(title, moves.map(moveLine), verbose),
  );
  return `${[...scores, ...changes].join('\n\n')}\n`;
}
