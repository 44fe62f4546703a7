import { type Cause, causesOf, HARMS, type Harm, type Report, type Result } from '@conformkit/core/internal';
import { inline, plural } from '../terminal/text.js';
import { prettyCase, prettyExample, type ShownFiles } from './pretty-case.js';
import type { Style } from './style.js';
import { clipped } from './value-diff.js';

const LABELS: Record<Harm, string> = {
  'wrong-answer': 'wrong answer',
  crash: 'crash',
  refused: 'refused',
  accepted: 'accepted',
  recommendation: 'warning',
};

/** A crosscheck does not say which side is wrong. */
function labelOf(harm: Harm, { crosscheck }: Report): string {
  return crosscheck && harm !== 'crash' && harm !== 'recommendation' ? 'disagreement' : LABELS[harm];
}

function heading({ harm, title, count }: Cause, report: Report, style: Style): string {
  const { bold, red, yellow } = style.colours;
  const label = (harm === 'recommendation' ? yellow : red)(labelOf(harm, report).toUpperCase());
  return `${bold(`${label}  ${clipped(inline(title), style)}`)} (${plural(count, 'case')})`;
}

/** A cause's cases, after its example. An example that was shrunk from one of them is not among them. */
function allCasesOf({ example, cases }: Cause, byId: ReadonlyMap<string, Result>): Result[] {
  const members = cases.flatMap((id) => byId.get(id) ?? []);
  const others = members.filter(({ id, rerun }) => id !== example.id || rerun !== example.rerun);
  return [example, ...others, ...members.flatMap(({ finding }) => finding?.also ?? [])];
}

function tally(causes: readonly Cause[], report: Report): string {
  const labels = causes.map(({ harm }) => labelOf(harm, report));
  const parts = [...new Set(HARMS.map((harm) => labelOf(harm, report)))]
    .filter((label) => labels.includes(label))
    .map((label) => `${label} ${labels.filter((other) => other === label).length}`);
  return `${plural(causes.length, 'cause')}, worst first (${parts.join(', ')}).`;
}

/** Each cause with its smallest example, or with all its cases where the user asked for them. */
export function prettyCauses(report: Report, style: Style): string[] {
  const causes = causesOf(report);
  if (causes.length === 0) return [];
  const isOneCase = (report.fuzz?.runs ?? report.results.length) === 1;
  if (style.verbose || isOneCase || report.filters?.tests) {
    const byId = new Map(report.results.map((result) => [result.id, result]));
    const shown: ShownFiles = new Map();
    return causes.flatMap((cause) => [
      heading(cause, report, style),
      ...allCasesOf(cause, byId).flatMap((result) => prettyCase(result, style, shown)),
    ]);
  }
  const more = report.fuzz ? '--verbose shows the examples in full.' : '--verbose shows every case in full.';
  return [
    ...causes.flatMap((cause) => [
      heading(cause, report, style),
      ...prettyExample(cause.example, cause.title, style),
    ]),
    `${style.colours.bold(tally(causes, report))} ${style.colours.dim(more)}`,
    '',
  ];
}
