import { jsonEqual } from '../json/equal.js';
import type { Report, Result, Status } from '../model/report.js';
import { isFailure } from '../model/verdict.js';

/** What became of one case. `before` or `after` is absent where that run lacks it. */
export interface Move {
  id: string;
  before?: Status;
  after?: Status;
  /** Set where the suite changed the case, so that the implementation may not be the cause. */
  caseChanged?: true;
}

export interface Comparison {
  newlyFailing: Move[];
  newlyPassing: Move[];
  /** They passed or failed before, and now are unsupported, skipped, disputed or absent. */
  noLongerJudged: Move[];
}

const WRONGNESS: Partial<Record<Status, number>> = { pass: 0, warn: 1, fail: 2, known: 2, error: 3 };

const meaningOf = ({ op, input, expected, rejects }: Result) => [
  op,
  input,
  expected ?? null,
  Boolean(rejects),
];

function kindOf(before: Result | undefined, after: Result | undefined): keyof Comparison | undefined {
  const [was, is] = [before, after].map((result) => result && WRONGNESS[result.was ?? result.status]);
  if (is === undefined) return was === undefined ? undefined : 'noLongerJudged';
  if (after?.status === 'pass') return before && before.status !== 'pass' ? 'newlyPassing' : undefined;
  // An older report may not say whether a `known` case is a warning, a failure or a crash.
  const isVague = [before, after].some((result) => result?.status === 'known' && !result.was);
  if (isVague && was) return undefined;
  return is > (was ?? 0) ? 'newlyFailing' : undefined;
}

/** The cases whose outcome differs between an earlier run and a later one. */
export function compareRuns(earlier: Report, later: Report): Comparison {
  const byId = ({ results }: Report) => new Map(results.map((result) => [result.id, result]));
  const [old, current] = [byId(earlier), byId(later)];
  const comparison: Comparison = { newlyFailing: [], newlyPassing: [], noLongerJudged: [] };
  for (const id of new Set([...current.keys(), ...old.keys()])) {
    const [before, after] = [old.get(id), current.get(id)];
    const kind = kindOf(before, after);
    if (!kind) continue;
    const changed = before && after && !jsonEqual(meaningOf(before), meaningOf(after));
    comparison[kind].push({
      id,
      before: before?.status,
      after: after?.status,
      caseChanged: changed || undefined,
    });
  }
  return comparison;
}

/** Whether the later run is worse: a case newly fails, or was answered acceptably and is now unsupported. */
export function hasRegressed({ newlyFailing, noLongerJudged }: Comparison, later: Report): boolean {
  return (
    newlyFailing.some(({ after }) => after && isFailure(after, later.strict)) ||
    noLongerJudged.some(
      ({ before, after }) => after === 'unsupported' && (before === 'pass' || before === 'warn'),
    )
  );
}
