// What every reporter says in the same words.
import { type Report, type Result, STATUSES, stringifyJson } from '@conformkit/core/internal';
import { inline, plural } from '../terminal/text.js';

export function firstLine(text = ''): string {
  return text.split(/\r?\n/, 1)[0] ?? '';
}

export function counts({ summary, fuzz }: Report): string {
  if (fuzz) {
    const findings = plural(summary.fail + summary.error + summary.warn, 'finding');
    return `${plural(fuzz.runs, 'case')} from seed ${fuzz.seed}: ${fuzz.failures} failed, ${findings}`;
  }
  const shown = STATUSES.filter((status) => status === 'pass' || summary[status] > 0);
  return `${plural(summary.total, 'case')}: ${shown.map((status) => `${summary[status]} ${status}`).join(', ')}`;
}

/** The facts about a result that did not pass, as labelled text. */
export function factsOf(result: Result): [label: string, text: string][] {
  const value = (item: unknown): string | undefined => (item === undefined ? undefined : stringifyJson(item));
  const facts = {
    description: result.description,
    op: result.op,
    input: value(result.input),
    files: value(result.files),
    expected: result.rejects ? 'a rejection' : value(result.expected),
    actual: result.rejection === undefined ? value(result.actual) : `a rejection: ${result.rejection}`,
    message: result.message,
    reason: result.reason,
    rule: result.specRef,
    rerun: result.rerun,
  };
  return Object.entries(facts).filter((fact): fact is [string, string] => Boolean(fact[1]));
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

/** Why the report holds no verdict, if it does not. */
export function noVerdict({ incomplete, summary }: Report): string | undefined {
  if (incomplete && incomplete.cause !== 'fail-fast') {
    return `${incomplete.notRun > 0 ? `${plural(incomplete.notRun, 'case')} not run: ` : ''}${incomplete.message}`;
  }
  if (summary.total === 0) return 'not one case was judged: none was selected';
  if (summary.total > summary.unsupported + summary.skip) return undefined;
  return 'not one case was judged: all were unsupported or skipped';
}

/** What the counts of a run do not show, each on one line. */
export function troublesOf(report: Report): string[] {
  const { incomplete, shard, staleBaseline } = report;
  const why = noVerdict(report);
  return [
    why
      ? `no verdict: ${firstLine(why)}`
      : incomplete && `${plural(incomplete.notRun, 'case')} not run: ${incomplete.message}`,
    staleBaseline && 'the baseline is out of date',
    shard && `only shard ${shard.index}/${shard.count}`,
  ].flatMap((trouble) => (trouble ? inline(trouble) : []));
}
