import { type Cause, HARMS, harmOf } from '../model/cause.js';
import type { Report, Result } from '../model/report.js';
import { isFailure } from '../model/verdict.js';

function causeOf(results: Result[]): Cause {
  const example = results[0] as Result;
  const title = `${example.op}: ${example.kind ?? example.status}`;
  const count = example.finding?.count ?? results.length;
  const id = example.finding ? example.id : title;
  return { id, title, harm: harmOf(example), count, cases: results.map(({ id }) => id), example };
}

/** What there is to fix, worst first. Known and disputed failures are left out. */
export function causesOf(report: Report): Cause[] {
  if (report.causes) return report.causes;
  const groups = new Map<string, Result[]>();
  for (const result of report.results.filter(({ status }) => isFailure(status, true))) {
    const key = result.finding ? result.id : [result.op, result.kind, result.status].join();
    groups.set(key, [...(groups.get(key) ?? []), result]);
  }
  return [...groups.values()]
    .map(causeOf)
    .sort((a, b) => HARMS.indexOf(a.harm) - HARMS.indexOf(b.harm) || b.count - a.count);
}
