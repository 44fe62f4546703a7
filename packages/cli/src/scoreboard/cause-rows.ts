// Matches the causes of several runs with each other.
import type { Cause } from '@conformkit/core';
import { causesOf, HARMS, isJudged, type Report } from '@conformkit/core/internal';
import { type Presence, presenceFrom } from './presence.js';

type Found = Extract<Presence, { kind: 'has' }>;

export interface CauseRow {
  /** Unique among the rows. */
  key: string;
  /** The cause that gives the row its title. */
  lead: Found;
  /** The ids of its cases, in any run. */
  cases: Set<string>;
  /** One for each run. */
  presences: Presence[];
}

/** A row in the making, with at most one cause from each run. */
interface Match {
  lead: Found;
  byRun: Map<number, Found>;
}

/** The lists that `keysOf` puts each match in. */
function indexed(matches: readonly Match[], keysOf: (cause: Cause) => string[]): Map<string, Match[]> {
  const index = new Map<string, Match[]>();
  for (const match of matches) {
    for (const key of keysOf(match.lead.cause)) index.set(key, [...(index.get(key) ?? []), match]);
  }
  return index;
}

/** A row states one harm, so it must not take in a cause that does another. */
function canJoin({ lead, byRun }: Match, { harm }: Cause, run: number): boolean {
  return !byRun.has(run) && lead.cause.harm === harm;
}

/** The match with mostly the same cases: more than half of those of either. */
function sharingCases(cause: Cause, byCase: Map<string, Match[]>, run: number): Match | undefined {
  const shared = new Map<Match, number>();
  for (const id of cause.cases) {
    for (const match of byCase.get(id) ?? []) shared.set(match, (shared.get(match) ?? 0) + 1);
  }
  const fitting = [...shared].filter(([match, count]) => {
    const most = Math.max(cause.cases.length, match.lead.cause.cases.length);
    return canJoin(match, cause, run) && 2 * count > most;
  });
  return fitting.sort(([, a], [, b]) => b - a)[0]?.[0];
}

function matchesOf(reports: readonly Report[]): Match[] {
  const matches: Match[] = [];
  for (const [run, report] of reports.entries()) {
    const byId = indexed(matches, ({ id }) => [id]);
    // The ids of generated cases say nothing about their inputs.
    const byCase = indexed(report.fuzz ? [] : matches, ({ cases }) => cases);
    const others: Found[] = [];
    for (const cause of causesOf(report)) {
      const found: Found = { kind: 'has', cause, report };
      const match = byId.get(cause.id)?.find((each) => canJoin(each, cause, run));
      if (match) match.byRun.set(run, found);
      else others.push(found);
    }
    for (const found of others) {
      const match = sharingCases(found.cause, byCase, run);
      if (match) match.byRun.set(run, found);
      else matches.push({ lead: found, byRun: new Map([[run, found]]) });
    }
  }
  return matches;
}

function absenceIn(report: Report): (cause: Cause, cases: Set<string>) => Presence {
  if (report.fuzz) {
    const ops = new Set(report.results.filter(isJudged).map(({ op }) => op));
    return ({ example }) => ({ kind: ops.has(example.op) ? 'not-found' : 'not-judged' });
  }
  const statuses = new Map(report.results.map(({ id, status }) => [id, status]));
  return (_, cases) => presenceFrom([...cases].map((id) => statuses.get(id)));
}

/** The causes of runs on one suite: worst first, then those that most runs have. */
export function causeRowsOf(reports: readonly Report[]): CauseRow[] {
  const rank = ({ lead }: Match): number => HARMS.indexOf(lead.cause.harm);
  const matches = matchesOf(reports).sort((a, b) => rank(a) - rank(b) || b.byRun.size - a.byRun.size);
  const absences = reports.map(absenceIn);
  const keys = new Set<string>();
  return matches.map(({ lead, byRun }) => {
    let key = lead.cause.id || 'cause';
    while (keys.has(key)) key += '+';
    keys.add(key);
    const cases = new Set([...byRun.values()].flatMap(({ cause }) => cause.cases));
    return {
      key,
      lead,
      cases,
      presences: absences.map((absence, run) => byRun.get(run) ?? absence(lead.cause, cases)),
    };
  });
}
