// Wording that the reporters share.
import {
  excerpt,
  fullNameOf,
  isFailure,
  noVerdictOf,
  type Report,
  type Result,
  STATUSES,
  type Status,
} from '@conformkit/core/internal';
import { inline, plural } from '../terminal/text.js';
import { tallyOf } from './tally.js';

export function firstLine(text = ''): string {
  return text.split(/\r?\n/, 1)[0] ?? '';
}

/** Why a case did not pass, on one line. */
export function gistOf({ message, unclaimed }: Result): string {
  return (unclaimed ? 'not claimed: ' : '') + excerpt(firstLine(message), 300);
}

/** What the two answers are called. In a disagreement, they are named after the implementations. */
export function labelsOf({ sides }: Result): Record<'expected' | 'actual', string> {
  const label = (name: string): string => inline(excerpt(name, 40));
  if (!sides) return { expected: 'expected', actual: 'actual' };
  return { expected: label(sides.expected), actual: label(sides.actual) };
}

/** In a disagreement, `rejects` holds the other side's message. */
export function expectedRejection({ sides, rejects }: Result): string {
  return sides && rejects !== true ? `a rejection: ${rejects}` : 'a rejection';
}

/** The implementation that a report is about, or both sides of a crosscheck. */
export function subjectOf({ implementation, crosscheck }: Report): string {
  const sides = crosscheck ? [implementation, crosscheck.against] : [implementation];
  return inline(sides.map(fullNameOf).join(' against '));
}

/** What a crosscheck ran on. It is no suite, and has no version. */
export function inputsOf({ suites }: Report): string {
  return suites[0]?.name === 'generated' ? 'generated inputs' : 'your inputs';
}

/** Why the report's `unexpected` cases fail the run. */
export function unexpectedCause({ failUnsupported }: Report): string {
  return failUnsupported ? '--fail-unsupported is set' : 'the baseline does not list them';
}

/** The same for one such case, with its message. */
export function unexpectedGist(result: Result, { failUnsupported }: Report): string {
  return `unsupported, ${failUnsupported ? 'with --fail-unsupported' : 'and not in the baseline'}: ${gistOf(result)}`;
}

function findingCounts({ results }: Report): string {
  const fresh = results.filter(({ status }) => isFailure(status, true)).length;
  const known = results.filter(({ status }) => status === 'known').length;
  if (known === 0) return plural(fresh, 'finding');
  return `${plural(fresh, 'new finding')}, ${plural(known, 'known finding')}`;
}

function crosscheckCounts(report: Report): string | undefined {
  const { fuzz, crosscheck } = report;
  if (!fuzz || !crosscheck) return undefined;
  const sumOf = (byReason: Record<string, number>): number =>
    Object.values(byReason).reduce((sum, count) => sum + count, 0);
  const { unsupported } = tallyOf(report);
  const inPart = sumOf(crosscheck.notCompared);
  const skipped = fuzz.runs - fuzz.failures - crosscheck.agreed;
  const parts = [
    `${crosscheck.agreed} agree${inPart > 0 ? ` (${inPart} compared only in part)` : ''}`,
    `${fuzz.failures} disagree`,
  ];
  if (unsupported > 0) parts.push(`${unsupported} unsupported`);
  if (skipped > 0) parts.push(`${skipped} skipped`);
  return `${plural(fuzz.runs + unsupported, 'input')}: ${parts.join(', ')}; ${findingCounts(report)}`;
}

function claimedCounts(report: Report): string {
  const { fuzz, results } = report;
  const ofCrosscheck = crosscheckCounts(report);
  if (ofCrosscheck) return ofCrosscheck;
  const unexpected = results.filter((result) => result.unexpected).length;
  if (fuzz) {
    const lost = unexpected > 0 ? `, ${unexpected} unexpectedly unsupported` : '';
    return `${plural(fuzz.runs, 'case')} from seed ${fuzz.seed}: ${fuzz.failures} failed, ${findingCounts(report)}${lost}`;
  }
  const claimed = tallyOf(report);
  const count = (status: Status): string => {
    const note = status === 'unsupported' && unexpected > 0 ? ` (${unexpected} unexpected)` : '';
    return `${claimed[status]} ${status}${note}`;
  };
  const shown = STATUSES.filter((status) => status === 'pass' || claimed[status] > 0);
  return `${plural(claimed.total, 'case')}: ${shown.map(count).join(', ')}`;
}

/** The score, and apart from it what the implementation does not claim. `fuzz` does not count such cases. */
export function counts(report: Report): string {
  const unclaimed = report.fuzz && !report.crosscheck ? 0 : tallyOf(report).unclaimed;
  return claimedCounts(report) + (unclaimed > 0 ? `; ${unclaimed} more not claimed` : '');
}

/** The baseline entries that fail the run, each with the cause. */
export function staleEntriesOf({ staleBaseline }: Report): { id: string; message: string }[] {
  return [
    ...(staleBaseline?.nowPassing ?? []).map((id) => ({ id, message: 'is in the baseline, but now passes' })),
    ...(staleBaseline?.noSuchCase ?? []).map((id) => ({
      id,
      message: 'is in the baseline, but names no case',
    })),
  ];
}

/** Why the run has no verdict or, for a failed run, which cases it did not check. */
export function gapsOf(report: Report): string[] {
  const { incomplete, neverJudged } = report;
  const why = noVerdictOf(report);
  if (why !== undefined) return [inline(`no verdict: ${firstLine(why)}`)];
  const gaps: string[] = [];
  if (incomplete) gaps.push(`${plural(incomplete.notRun, 'case')} not run: ${firstLine(incomplete.message)}`);
  if (neverJudged) gaps.push(`no case was judged for: ${neverJudged.join(', ')}`);
  return gaps.map(inline);
}

/** Warnings to show next to a run's counts, one line each. */
export function troublesOf(report: Report): string[] {
  const { shard, staleBaseline } = report;
  const troubles = gapsOf(report);
  if (staleBaseline) troubles.push('the baseline is out of date');
  for (const [part, count] of Object.entries(report.crosscheck?.notCompared ?? {}))
    troubles.push(inline(`not compared in ${plural(count, 'input')}: ${part}`));
  if (shard) troubles.push(`only shard ${shard.index}/${shard.count}`);
  return troubles;
}
