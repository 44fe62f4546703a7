import { type Report, type Result, type Status, stringifyJson, verdictOf } from '@conformkit/core/internal';
import type { Colours } from '../terminal/colours.js';
import { inline, plural } from '../terminal/text.js';
import { failureGroupsOf, type Group, groupsOf, unexpectedGroupsOf } from './groups.js';
import { prettyCase, type ShownFiles } from './pretty-case.js';
import type { Style } from './style.js';
import { clipped } from './value-diff.js';
import {
  counts,
  firstLine,
  gapsOf,
  gistOf,
  inputsOf,
  staleEntriesOf,
  subjectOf,
  unexpectedCause,
} from './wording.js';

/** Up to this many failures, each is shown in full; beyond it, the first few of each kind. */
const ALL_IN_FULL = 200;
const FEW = 5;
const MAX_KINDS = 60;
const MAX_LIST = 10;

function paint(status: Status, { red, yellow, cyan }: Colours): (text: string) => string {
  if (status === 'fail' || status === 'error') return red;
  return status === 'warn' ? yellow : cyan;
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

/** Why a known or disputed case does not fail the run, after the status that it would have. */
function excuseOf({ was, reason, message }: Result): string {
  return inline((was ? `${was}: ` : '') + (reason ?? firstLine(message)));
}

function failures(groups: readonly Group[], style: Style): string[] {
  const total = groups.reduce((sum, { results }) => sum + results.length, 0);
  const many = total > ALL_IN_FULL;
  const shown: ShownFiles = new Map();
  return atMost(many ? MAX_KINDS : total, groups, style, (group) => [
    heading(group, style),
    '',
    ...atMost(many ? FEW : total, group.results, style, (result) => prettyCase(result, style, shown)),
    '',
  ]);
}

/** What `fuzz` or `crosscheck` found, one bug to a heading. Known findings are only shown with `--verbose`. */
function findings(results: readonly Result[], style: Style): string[] {
  const { bold, cyan, dim, red } = style.colours;
  const shown: ShownFiles = new Map();
  const found = results
    .filter(({ status }) => style.verbose || status !== 'known')
    .flatMap((result) => (result.finding ? [{ result, ...result.finding }] : []));
  return atMost(MAX_KINDS, found, style, ({ result, count, traits, also }) => [
    `${bold(result.status === 'known' ? cyan('KNOWN FINDING') : red('FINDING'))} ${inline(`${result.op}: ${result.kind}`)} (${plural(count, 'case')})`,
    ...(result.status === 'known' ? [dim(`  ${excuseOf(result)}`)] : []),
    ...(traits.length > 0 ? [dim(`  with: ${inline(traits.join(', '))}`)] : []),
    '',
    ...prettyCase(result, style, shown),
    ...atMost(FEW, also, style, ({ op, input, kind }) => [
      dim(`  also ${inline(`${op} ${clipped(stringifyJson(input), style)}: ${kind}`)}`),
    ]),
    ...(also.length > 0 ? ['', ''] : ['']),
  ]);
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
function counted(label: string, byReason: Record<string, number> | undefined, style: Style): string[] {
  const { bold, cyan } = style.colours;
  const reasons = Object.entries(byReason ?? {}).sort(([, a], [, b]) => b - a);
  return atMost(MAX_LIST, reasons, style, ([reason, count]) => [
    `${bold(cyan(label))} ${clipped(inline(firstLine(reason)), style)} (${plural(count, 'input')})`,
  ]);
}

/** The cases that are not passes but do not fail the run. */
function harmlessCases({ results: all, crosscheck }: Report, style: Style): string[] {
  const results = all.filter(({ unexpected, finding }) => !unexpected && !finding);
  const unjudged = groupsOf(results, crosscheck ? ['skip'] : ['unsupported', 'skip'], (result) =>
    clipped(gistOf(result), style),
  );
  const disputed = groupsOf(
    results,
    ['disputed'],
    () => 'the official case is wrong, according to the errata',
  );
  const known = style.verbose ? groupsOf(results, ['known'], () => 'listed in the baseline') : [];
  const lines = [
    ...counted('UNSUPPORTED', crosscheck?.unsupported, style),
    ...counted('NOT COMPARED', crosscheck?.notCompared, style),
    ...atMost(MAX_LIST, unjudged, style, (group) => [heading(group, style)]),
    ...[...disputed, ...known].flatMap((group) => [
      heading(group, style),
      ...group.results.map((result) => `  ${inline(result.id)}  ${style.colours.dim(excuseOf(result))}`),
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
  const groups = report.fuzz ? [] : failureGroupsOf(report.results);
  return [
    ...failures(groups, style),
    ...findings(report.results, style),
    ...harmlessCases(report, style),
    ...overview(groups, style),
    ...unexpectedCases(report, style),
    ...staleEntries(report, style),
    prettySummary(report, style.colours),
  ].join('\n');
}
