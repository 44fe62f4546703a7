import { prettyCase, type ShownFiles } from '../reporters/pretty-case.js';
import { coloursFor } from '../terminal/colours.js';
import { inline, plural } from '../terminal/text.js';
import { bugReport, type Omission } from './bug-report.js';
import type { CauseRow } from './cause-rows.js';
import { block, prose, ruleLinks, span, tableRow } from './markdown-syntax.js';
import { type Presence, wordsFor } from './presence.js';
import type { Section } from './sections.js';
import { harmName, rulesOf } from './shown.js';

const LONG_FILE = 4000;

/** The texts that fit in the budget, in order. */
function within(budget: number, texts: readonly string[]): string[] {
  let left = budget;
  return texts.filter(({ length }) => {
    if (length > left) return false;
    left -= length;
    return true;
  });
}

function leftOut(count: number): string[] {
  return count > 0 ? [`… and ${count} more; \`--verbose\` and the HTML report have all.`] : [];
}

function cell(presence: Presence): string {
  const { text } = wordsFor(presence);
  return presence.kind === 'has' ? `**${text}**` : text;
}

/** If the table is too long with its rules, they are left to the bug reports. */
export function causeTable(rows: readonly CauseRow[], { runs }: Section, budget: number): string[] {
  const linesOf = (hasRules: boolean): string[] =>
    rows.map(({ lead: { cause, report }, presences }, index) => {
      const rule = hasRules ? [ruleLinks(rulesOf(cause.example))] : [];
      return tableRow([
        index + 1,
        prose(inline(cause.title)),
        harmName(cause, report),
        ...presences.map(cell),
        ...rule,
      ]);
    });
  const full = linesOf(true);
  const hasRules = full.join('').length <= budget;
  const lines = hasRules ? full : within(budget, linesOf(false));
  const head = [
    '#',
    'Cause',
    'Effect',
    ...runs.map(({ label }) => span(label)),
    ...(hasRules ? ['Rule'] : []),
  ];
  return [
    `### ${plural(rows.length, 'cause')}, worst first`,
    [tableRow(head), tableRow(head.map(() => '---')), ...lines].join('\n'),
    ...leftOut(rows.length - lines.length),
  ];
}

function longFileOmission(id: string, verbose: boolean, shown: ShownFiles): Omission {
  return (text) => {
    if (text.length <= LONG_FILE) return undefined;
    if (!verbose) return `left out, since it has ${text.length} characters.`;
    const earlier = shown.get(text);
    if (earlier !== undefined) return `as shown for ${span(inline(earlier))}.`;
    shown.set(text, id);
    return undefined;
  };
}

/** Each run's bug reports, as code, which a host such as GitHub offers to copy. */
export function bugReports(rows: readonly CauseRow[], { runs }: Section, budget: number): string[] {
  const verbose = budget === Infinity;
  const style = { colours: coloursFor(undefined), verbose };
  const shown: ShownFiles = new Map();
  return runs.flatMap(({ label, report }, run) => {
    const results = new Map(verbose ? report.results.map((result) => [result.id, result]) : []);
    const all = rows.flatMap(({ presences }, index) => {
      const presence = presences[run];
      if (presence?.kind !== 'has') return [];
      const { cause } = presence;
      const { id } = cause.example;
      const rules = ruleLinks(rulesOf(cause.example));
      const text = bugReport(cause, report, longFileOmission(id, verbose, shown)).join('');
      const others = cause.cases
        .flatMap((other) => (other === id ? [] : (results.get(other) ?? [])))
        .flatMap((result) => prettyCase(result, style, shown));
      return [
        `**${index + 1}. ${prose(inline(cause.title))}**`,
        ...(rules ? [`Rule: ${rules}`] : []),
        block([text], 'markdown'),
        ...(others.length > 0 ? ['Its other cases:', block(others)] : []),
      ].join('\n\n');
    });
    if (all.length === 0) return [];
    const fitting = within(budget / runs.length, all);
    return [
      `### Bug reports for ${span(label)}`,
      `<details><summary>${plural(all.length, 'cause')}, ready to copy</summary>`,
      ...fitting,
      ...leftOut(all.length - fitting.length),
      '</details>',
    ];
  });
}
