import { type Cause, HARMS, harmOf } from '../model/cause.js';
import type { Report, Result } from '../model/report.js';
import { isFailure } from '../model/verdict.js';
import { suiteCausesOf, type TraitsOf } from './suite-causes.js';
import { titleOf } from './title.js';

/** A finding is one cause already. */
function findingCausesOf(results: readonly Result[]): Cause[] {
  const ids = new Set<string>();
  return results.flatMap((example) => {
    if (!example.finding || !isFailure(example.status, true)) return [];
    const { count, traits } = example.finding;
    const harm = harmOf(example);
    const name = `${harm}: ${traits.join(', ') || example.op}`;
    const id = ids.has(name) ? `${name} (${example.id})` : name;
    ids.add(id);
    return { id, title: titleOf(example, traits), harm, count, cases: [example.id], example };
  });
}

/** Works the causes out from a report's results. */
export function findCauses({ results }: Report, traitsOf?: TraitsOf): Cause[] {
  const others = results.filter(({ finding }) => !finding);
  return [...findingCausesOf(results), ...suiteCausesOf(others, traitsOf)].sort(
    (a, b) => HARMS.indexOf(a.harm) - HARMS.indexOf(b.harm) || b.count - a.count,
  );
}

/** What there is to fix, worst first. Known and disputed failures are left out. */
export function causesOf(report: Report): Cause[] {
  return report.causes ?? findCauses(report);
}
