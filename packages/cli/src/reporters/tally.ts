import type { Report, Summary } from '@conformkit/core/internal';

/** The cases that an implementation is scored on, by status. Those that it does not claim are in no other count. */
export type Tally = Summary & { unclaimed: number };

/** A crosscheck counts all its unsupported inputs. Other reports have only those that they list. */
function gapsIn({ crosscheck, results }: Report): Pick<Tally, 'unsupported' | 'unclaimed'> {
  const listed = results.filter(({ status }) => status === 'unsupported');
  const outside = listed.filter(({ unclaimed }) => unclaimed);
  if (!crosscheck) return { unsupported: listed.length - outside.length, unclaimed: outside.length };
  const reasons = new Set(outside.map(({ message }) => message));
  const gaps = { unsupported: 0, unclaimed: 0 };
  for (const [reason, count] of Object.entries(crosscheck.unsupported))
    gaps[reasons.has(reason) ? 'unclaimed' : 'unsupported'] += count;
  return gaps;
}

/** A `fuzz` report does not list every case, so its totals are used instead. */
export function tallyOf(report: Report): Tally {
  const { summary, fuzz, crosscheck, results } = report;
  const gaps = gapsIn(report);
  if (!fuzz) return { ...summary, ...gaps, total: summary.total - gaps.unclaimed };
  let known = 0;
  for (const { status, finding } of results) {
    if (status === 'known') known += finding?.count ?? 0;
  }
  const pass = crosscheck?.agreed ?? fuzz.runs - fuzz.failures;
  return {
    total: fuzz.runs + gaps.unsupported,
    pass,
    fail: fuzz.failures - known,
    warn: 0,
    error: 0,
    skip: fuzz.runs - fuzz.failures - pass,
    known,
    disputed: 0,
    ...gaps,
  };
}
