import { type Report, type Result, type Status, verdictOf } from '@conformkit/core/internal';
import type { Colours } from '../terminal/colours.js';
import { inline, plural } from '../terminal/text.js';
import { type Group, groupsOf, unexpectedGroupsOf } from './groups.js';
import { prettyCase, type ShownFiles } from './pretty-case.js';
import { prettyCauses } from './pretty-causes.js';
import type { Style } from './style.js';
import { clipped } from './value-diff.js';
import {
  counts,
  firstLine,
  gapsOf,
  inputsOf,
  staleEntriesOf,
  subjectOf,
  unexpectedCause,
} from './wording.js';

const FEW = 5;
const MAX_KINDS = 60;
const MAX_LIST = 10;

function heading({ status, title, results }: Group, { colours }: Style, label: string = status): string {
  return `${colours.bold(colours.cyan(label.toUpperCase()))} ${title} (${plural(results.length, 'case')})`;
}

/** The first items of a list, and a line about the rest. */
function atMost<T>(limit: number, items: readonly T[], style: Style, show: (item: T) => string[]): string[] {
  if (style.verbose || items.length <= limit) return items.flatMap(show);
  return [
    ...items.slice(0, limit).flatMap(show),
    style.colours.dim(`  … and ${items.length - limit} more; --verbose shows all`),
  ];
}

/** Why a known or disputed case does not fail the run, after the status that it would have. */
function excuseOf({ was, reason, message }: Result): string {
  return inline((was ? `${was}: ` : '') + (reason ?? firstLine(message)));
}

/** What `fuzz` or `crosscheck` found that the baseline lists. */
function knownFindings(results: readonly Result[], style: Style): string[] {
  const { bold, cyan, dim } = style.colours;
  const shown: ShownFiles = new Map();
  return results.flatMap((result) => {
    const { status, finding, op, kind } = result;
    if (status !== 'known' || !finding) return [];
    return [
      `${bold(cyan('KNOWN FINDING'))} ${inline(`${op}: ${kind}`)} (${plural(finding.count, 'case')})`,
      dim(`  ${excuseOf(result)}`),
      ...[result, ...finding.also].flatMap((symptom) => prettyCase(symptom, style, shown)),
    ];
  });
}

function unexpectedCases(report: Report, style: Style): string[] {
  const groups = unexpectedGroupsOf(report);
  if (groups.length === 0) return [];
  const { bold, dim, red } = style.colours;
  return [
    `${bold(red('UNEXPECTED'))} these unsupported cases fail the run, since ${unexpectedCause(report)}`,
    ...atMost(MAX_KINDS, groups, style, ({ title, results }) => [
      `${bold(red('UNSUPPORTED'))} ${title} (${plural(results.length, 'case')})`,
      ...atMost(FEW, results, style, ({ id }) => [`  ${inline(id)}`]),
      ...results.slice(0, 1).flatMap(({ rerun }) => (rerun ? [dim(`  rerun the first: ${rerun}`)] : [])),
    ]),
    '',
  ];
}

/** A crosscheck lists only some of its inputs, and counts them all by reason. */
function counted(label: string, byReason: [string, number][], style: Style): string[] {
  const { bold, cyan } = style.colours;
  const reasons = byReason.toSorted(([, a], [, b]) => b - a);
  return atMost(MAX_LIST, reasons, style, ([reason, count]) => [
    `${bold(cyan(label))} ${clipped(inline(firstLine(reason)), style)} (${plural(count, 'input')})`,
  ]);
}

/** The cases that are not passes but do not fail the run. */
function harmlessCases({ results: all, crosscheck }: Report, style: Style): string[] {
  const results = all.filter(({ unexpected, finding }) => !unexpected && !finding);
  const reasonOf = ({ message }: Result): string => clipped(firstLine(message), style);
  const statuses: Status[] = crosscheck ? ['skip'] : ['unsupported', 'skip'];
  const unjudged = groupsOf(
    results.filter(({ unclaimed }) => !unclaimed),
    statuses,
    reasonOf,
  );
  const unclaimed = groupsOf(
    results.filter(({ unclaimed }) => unclaimed),
    statuses,
    reasonOf,
  );
  const disputed = groupsOf(
    results,
    ['disputed'],
    () => 'the official case is wrong, according to the errata',
  );
  const known = style.verbose ? groupsOf(results, ['known'], () => 'listed in the baseline') : [];
  const outside = new Set(results.filter((result) => result.unclaimed).map(({ message }) => message));
  const gaps = Object.entries(crosscheck?.unsupported ?? {});
  const lines = [
    ...counted(
      'UNSUPPORTED',
      gaps.filter(([reason]) => !outside.has(reason)),
      style,
    ),
    ...counted(
      'NOT CLAIMED',
      gaps.filter(([reason]) => outside.has(reason)),
      style,
    ),
    ...counted('NOT COMPARED', Object.entries(crosscheck?.notCompared ?? {}), style),
    ...atMost(MAX_LIST, unjudged, style, (group) => [heading(group, style)]),
    ...atMost(MAX_LIST, unclaimed, style, (group) => [heading(group, style, 'not claimed')]),
    ...[...disputed, ...known].flatMap((group) => [
      heading(group, style),
      ...group.results.map((result) => `  ${inline(result.id)}  ${style.colours.dim(excuseOf(result))}`),
    ]),
  ];
  return lines.length > 0 ? [...lines, ''] : [];
}

function staleEntries(report: Report, style: Style): string[] {
  const stale = staleEntriesOf(report);
  if (stale.length === 0) return [];
  const { bold, red } = style.colours;
  return [
    `${bold(red('BASELINE'))} out of date (${plural(stale.length, 'entry', 'entries')}); --update-baseline brings it up to date`,
    ...[...new Set(stale.map(({ message }) => message))].flatMap((cause) =>
      atMost(
        MAX_LIST,
        stale.filter(({ message }) => message === cause),
        style,
        ({ id }) => [`  ${inline(id)} ${cause}`],
      ),
    ),
    '',
  ];
}

/** The last lines of a report: what ran against what, and how it went. */
export function prettySummary(report: Report, { bold, green, red }: Colours): string {
  const { kit, suites, shard, crosscheck } = report;
  const versions = suites
    .map(({ name, version, sha256 }) => `${name} ${version} (${sha256.slice(0, 8)})`)
    .join(', ');
  const on = crosscheck ? inputsOf(report) : versions;
  const part = shard ? `, shard ${shard.index}/${shard.count}` : '';
  const lines = [
    inline(`${kit}: ${subjectOf(report)} on ${on}${part}`),
    bold((verdictOf(report) === 0 ? green : red)(counts(report))),
    ...gapsOf(report).map((gap) => red(gap)),
  ];
  return `${lines.join('\n')}\n`;
}

export function pretty(report: Report, style: Style): string {
  return [
    ...prettyCauses(report, style),
    ...(style.verbose ? knownFindings(report.results, style) : []),
    ...harmlessCases(report, style),
    ...unexpectedCases(report, style),
    ...staleEntries(report, style),
    prettySummary(report, style.colours),
  ].join('\n');
}
