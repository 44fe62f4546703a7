// Wording that the reporters share.
import {
  excerpt,
  isFailure,
  noVerdictOf,
  type Report,
  type Result,
  STATUSES,
  type Status,
} from '@conformkit/core/internal';
import { inline, plural } from '../terminal/text.js';

export function firstLine(text = ''): string {
  return text.split(/\r?\n/, 1)[0] ?? '';
}

/** Why a case did not pass, on one line. */
export function gistOf({ message, unclaimed }: Result): string {
  return (unclaimed ? 'not claimed: ' : '') + excerpt(firstLine(message), 300);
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

export function counts(report: Report): string {
  const { summary, fuzz, results } = report;
  const unexpected = results.filter((result) => result.unexpected).length;
  if (fuzz) {
    const lost = unexpected > 0 ? `, ${unexpected} unexpectedly unsupported` : '';
    return `${plural(fuzz.runs, 'case')} from seed ${fuzz.seed}: ${fuzz.failures} failed, ${findingCounts(report)}${lost}`;
  }
  const count = (status: Status): string => {
    const note = status === 'unsupported' && unexpected > 0 ? ` (${unexpected} unexpected)` : '';
    return `${summary[status]} ${status}${note}`;
  };
  const shown = STATUSES.filter((status) => status === 'pass' || summary[status] > 0);
  return `${plural(summary.total, 'case')}: ${shown.map(count).join(', ')}`;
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
  if (shard) troubles.push(`only shard ${shard.index}/${shard.count}`);
  return troubles;
}
