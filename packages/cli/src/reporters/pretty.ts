import { type Report, type Result, type Status, stringifyJson, verdictOf } from '@conformkit/core/internal';
import type { Colours } from '../terminal/colours.js';
import { inline, plural } from '../terminal/text.js';
import type { Style } from './index.js';
import { prettyCase } from './pretty-case.js';
import { clipped } from './value-diff.js';
import { counts, firstLine, noVerdict, staleEntriesOf } from './wording.js';

/** Up to this many failures, each is shown in full; beyond it, the first few of each kind. */
const ALL_IN_FULL = 200;
const FEW = 5;
const MAX_KINDS = 60;

interface Group {
  status: Status;
  title: string;
  results: Result[];
}

function groupsOf(
  results: readonly Result[],
  statuses: Status[],
  titleOf: (result: Result) => string,
): Group[] {
  const groups = new Map<string, Group>();
  for (const result of results) {
    const { status } = result;
    if (!statuses.includes(status)) continue;
    const title = inline(titleOf(result));
    const group = groups.get(status + title) ?? { status, title, results: [] };
    group.results.push(result);
    groups.set(status + title, group);
  }
  const rank = ({ status }: Group): number => statuses.indexOf(status);
  return [...groups.values()].sort((a, b) => rank(a) - rank(b) || b.results.length - a.results.length);
}

/** Like failures together, the gravest and largest group first. */
export function failureGroupsOf(results: readonly Result[]): Group[] {
  return groupsOf(
    results,
    ['error', 'fail', 'warn'],
    ({ op, kind, message }) => `${op}: ${kind ?? firstLine(message)}`,
  );
}

function paint(status: Status, { red, yellow, cyan }: Colours): (text: string) => string {
  return status === 'fail' || status === 'error' ? red : status === 'warn' ? yellow : cyan;
}

function heading({ status, title, results }: Group, { colours }: Style): string {
  return `${colours.bold(paint(status, colours)(status.toUpperCase()))} ${title} (${plural(results.length, 'case')})`;
}

/** The first items of a list, and a line about the rest. */
function atMost<T>(limit: number, items: readonly T[], style: Style, show: (item: T) => string[]): string[] {
  if (style.verbose || items.length <= limit) return items.flatMap(show);
  return [
    ...items.slice(0, limit).flatMap(show),
    style.colours.dim(`  … and ${items.length - limit} more; --verbose shows all`),
  ];
}

function failures(groups: readonly Group[], style: Style): string[] {
  const total = groups.reduce((sum, { results }) => sum + results.length, 0);
  const many = total > ALL_IN_FULL;
  return atMost(many ? MAX_KINDS : total, groups, style, (group) => [
    heading(group, style),
    '',
    ...atMost(many ? FEW : total, group.results, style, (result) => prettyCase(result, style)),
    '',
  ]);
}

/** What `fuzz` found, one bug to a heading. */
function findings(results: readonly Result[], style: Style): string[] {
  const { bold, dim, red } = style.colours;
  const found = results.flatMap((result) => (result.finding ? [{ result, ...result.finding }] : []));
  return atMost(MAX_KINDS, found, style, ({ result, count, traits, also }) => [
    `${bold(red('FINDING'))} ${inline(`${result.op}: ${result.kind}`)} (${plural(count, 'case')})`,
    ...(traits.length > 0 ? [dim(`  with: ${inline(traits.join(', '))}`)] : []),
    '',
    ...prettyCase(result, style),
    ...atMost(FEW, also, style, ({ op, input, kind }) => [
      dim(`  also ${inline(`${op} ${clipped(stringifyJson(input), style)}: ${kind}`)}`),
    ]),
    ...(also.length > 0 ? ['', ''] : ['']),
  ]);
}

function asides(results: readonly Result[], style: Style): string[] {
  const unjudged = groupsOf(results, ['unsupported', 'skip'], ({ message }) =>
    clipped(firstLine(message), style),
  );
  const disputed = groupsOf(results, ['disputed'], () => 'the official case is wrong, by the errata');
  const known = style.verbose ? groupsOf(results, ['known'], () => 'listed in the baseline') : [];
  const lines = [
    ...atMost(10, unjudged, style, (group) => [heading(group, style)]),
    ...[...disputed, ...known].flatMap((group) => [
      heading(group, style),
      ...group.results.map(
        ({ id, reason, message }) =>
          `  ${inline(id)}  ${style.colours.dim(inline(reason ?? firstLine(message)))}`,
      ),
    ]),
  ];
  return lines.length > 0 ? [...lines, ''] : [];
}

function overview(groups: readonly Group[], style: Style): string[] {
  if (groups.length < 2) return [];
  const line = ({ status, title, results }: Group): string[] => [
    `${String(results.length).padStart(5)}  ${paint(status, style.colours)(status.padEnd(5))}  ${title}`,
  ];
  return [style.colours.bold('By kind'), ...atMost(MAX_KINDS, groups, style, line), ''];
}

function staleEntries(report: Report, style: Style): string[] {
  const stale = staleEntriesOf(report);
  if (stale.length === 0) return [];
  const { bold, red } = style.colours;
  return [
    `${bold(red('BASELINE'))} out of date; --update-baseline brings it up to date`,
    ...atMost(ALL_IN_FULL, stale, style, ({ id, message }) => [`  ${inline(id)} ${message}`]),
    '',
  ];
}

/** The last lines of a report: what ran against what, and how it went. */
export function prettySummary(report: Report, { bold, green, red }: Colours): string {
  const { kit, implementation, suites, shard, incomplete } = report;
  const on = suites
    .map(({ name, version, sha256 }) => `${name} ${version} (${sha256.slice(0, 8)})`)
    .join(', ');
  const part = shard ? `, shard ${shard.index}/${shard.count}` : '';
  const lines = [
    inline(`${kit}: ${implementation.name} ${implementation.version} on ${on}${part}`),
    bold((verdictOf(report) === 0 ? green : red)(counts(report))),
  ];
  const trouble =
    noVerdict(report) ??
    (incomplete && `${plural(incomplete.notRun, 'case')} not run: ${incomplete.message}`);
  if (trouble) lines.push(red(inline(firstLine(trouble))));
  return `${lines.join('\n')}\n`;
}

export function pretty(report: Report, style: Style): string {
  if (report.fuzz) {
    return [
      ...findings(report.results, style),
      ...asides(report.results, style),
      prettySummary(report, style.colours),
    ].join('\n');
  }
  const groups = failureGroupsOf(report.results);
  return [
    ...failures(groups, style),
    ...asides(report.results, style),
    ...overview(groups, style),
    ...staleEntries(report, style),
    prettySummary(report, style.colours),
  ].join('\n');
}
