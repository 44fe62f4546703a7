import type { Kit } from '../model/kit.js';
import type { Result } from '../model/report.js';
import type { RulesOf } from '../model/rule.js';

function cited(result: Result, rulesOf: RulesOf): Result {
  if (result.status === 'pass') return result;
  const { finding } = result;
  const rules = rulesOf(result);
  return {
    ...result,
    ...(rules.length > 0 && { rules }),
    ...(finding && { finding: { ...finding, also: finding.also.map((other) => cited(other, rulesOf)) } }),
  };
}

/** Puts `rules` on the results that did not pass. The kit's hook is loaded only if there is one. */
export async function withRules(kit: Kit, results: Result[]): Promise<Result[]> {
  if (!kit.rules || results.every(({ status }) => status === 'pass')) return results;
  const rulesOf = await kit.rules();
  return results.map((result) => cited(result, rulesOf));
}
