import { type Report, selectionOf, suiteNamesOf } from '@conformkit/core/internal';
import type { Comparison, Move } from '@conformkit/core/internal/reports';
import { inputsOf, subjectOf } from '../reporters/wording.js';
import { inline } from '../terminal/text.js';

/** The runs to show, with shards already merged. A comparison has exactly two, the earlier one first. */
export interface Scoreboard {
  reports: Report[];
  comparison?: Comparison;
}

/** The runs on one kit's suite. Its texts are safe to print. */
export interface Section {
  title: string;
  /** Why its runs may not be comparable. */
  caveat?: string;
  runs: { label: string; report: Report }[];
}

function caveatAbout(reports: readonly Report[]): string | undefined {
  const ran = reports.filter(({ results, fuzz }) => results.length > 0 && !fuzz);
  const differ = (of: (report: Report) => unknown): boolean =>
    new Set(ran.map((report) => JSON.stringify(of(report)))).size > 1;
  if (differ(({ suites }) => suites.map(({ sha256 }) => sha256)))
    return 'These runs used different versions of the suite.';
  return differ(selectionOf) ? 'These runs selected different cases.' : undefined;
}

function titleOf(report: Report): string {
  if (report.crosscheck) return `${report.kit} crosscheck on ${inputsOf(report)}`;
  return `${report.kit} on ${suiteNamesOf(report)}`;
}

export function sectionsOf({ reports, comparison }: Scoreboard): Section[] {
  const groups = new Map<string, Report[]>();
  for (const report of reports) {
    const title = titleOf(comparison ? (reports[1] ?? report) : report);
    groups.set(title, [...(groups.get(title) ?? []), report]);
  }
  return [...groups].map(([title, group]) => {
    const names = group.map(subjectOf);
    const runs = group.map((report, index) => {
      const name = names[index] ?? '';
      if (comparison) return { label: `${name} (${index === 0 ? 'before' : 'after'})`, report };
      const repeated = names.indexOf(name) !== names.lastIndexOf(name);
      return { label: repeated ? `${name} (run ${index + 1})` : name, report };
    });
    return { title: inline(title), caveat: caveatAbout(group), runs };
  });
}

export function movesOf(comparison: Comparison | undefined): [title: string, moves: Move[]][] {
  if (!comparison) return [];
  return [
    ['Newly failing', comparison.newlyFailing],
    ['Newly passing', comparison.newlyPassing],
    ['No longer judged', comparison.noLongerJudged],
  ];
}

export function moveLine({ id, before, after, caseChanged }: Move): string {
  return `${inline(id)}: ${before ?? 'absent'} → ${after ?? 'absent'}${caseChanged ? ' (the case changed)' : ''}`;
}
