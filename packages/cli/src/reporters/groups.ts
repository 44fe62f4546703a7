// Groups similar results, so that each reason is reported once.
import type { Report, Result, Status } from '@conformkit/core/internal';
import { inline } from '../terminal/text.js';
import { gistOf } from './wording.js';

export interface Group {
  status: Status;
  title: string;
  results: Result[];
}

/** Groups the results that have these statuses by title. Sorted by status, then largest group first. */
export function groupsOf(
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

/** The unsupported cases that fail the run. */
export function unexpectedGroupsOf({ results }: Report): Group[] {
  return groupsOf(
    results.filter(({ unexpected }) => unexpected),
    ['unsupported'],
    gistOf,
  );
}
