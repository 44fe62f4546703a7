// The rules that the baselines of suites and of findings share.
import { plural } from '../errors.js';
import {
  FAILURES,
  type FailureStatus,
  type Report,
  type Result,
  type StaleEntries,
} from '../model/report.js';
import { noVerdictOf } from '../model/verdict.js';
import type { Baseline } from './file.js';

interface Entry {
  id: string;
  /** A version 1 entry has none, and covers every status. */
  status?: FailureStatus;
  reason?: string;
}

export function isWorse(status: FailureStatus, than: FailureStatus | undefined): boolean {
  return than !== undefined && FAILURES.indexOf(status) > FAILURES.indexOf(than);
}

/** Restates a failure as `known` if its entry covers it. */
export function reviewFailure(
  result: Result,
  status: FailureStatus,
  entry: Entry | undefined,
  updating: boolean,
): Result {
  if (updating || (entry && !isWorse(status, entry.status)))
    return { ...result, status: 'known', was: status, reason: entry?.reason || undefined };
  if (!entry) return result;
  return { ...result, reason: `The baseline lists it as "${entry.status}", and it is now "${status}".` };
}

export function sortedById<T extends Entry>(entries: readonly T[]): T[] {
  return entries.toSorted((a, b) => (a.id < b.id ? -1 : 1));
}

/** What one run means for its part of a baseline. */
export interface Settlement {
  stale: StaleEntries;
  /** Writes the part anew, and gives its entries as they were and as they are now. */
  update(): { before: readonly Entry[]; after: readonly Entry[] };
}

/** Updates the baseline, or else gives the report with what is out of date in it. */
export function settle(
  report: Report,
  { file, updating }: Baseline,
  { stale, update }: Settlement,
  notice: (message: string) => void,
): Report {
  if (!updating)
    return stale.nowPassing.length + stale.noSuchCase.length > 0
      ? { ...report, staleBaseline: stale }
      : report;
  if (noVerdictOf(report) !== undefined) {
    notice(`${file} is left as it was, since the run gave no verdict`);
    return report;
  }
  const { before, after } = update();
  const kept = new Set(after.map(({ id }) => id));
  const removed = before.filter(({ id }) => !kept.has(id));
  for (const { id, reason } of removed)
    if (reason) notice(`Removed ${id}, whose reason was: ${reason}`.replaceAll('\n', ' '));
  const added = after.length - before.length + removed.length;
  notice(`${file}: ${plural(after.length, 'entry', 'entries')} (${added} added, ${removed.length} removed)`);
  return report;
}
