import { plural } from '../errors.js';
import type { Result } from '../model/report.js';
import type { SuiteStore } from '../suites/store.js';

/** Each finding, and the other symptoms that it lists. */
export function symptomsIn(results: readonly Result[]): Result[] {
  return results.flatMap((result) => (result.finding ? [result, ...result.finding.also] : []));
}

/** Adds the findings to a suite, and gives each the id that it has there. Gives the number of new cases. */
export async function saveFindings(
  store: SuiteStore,
  results: readonly Result[],
  description: string,
  notice: (message: string) => void,
): Promise<number> {
  const all = symptomsIn(results);
  const symptoms = all.filter(({ expected, rejects }) => expected !== undefined || rejects);
  if (symptoms.length < all.length)
    notice(
      `Left out ${plural(all.length - symptoms.length, 'case')} that neither implementation answers, since a case needs an expected value.`,
    );
  const cases = symptoms.map((symptom) => ({ ...symptom, id: `found/${symptom.id}` }));
  const { ids, added } = await store.add(cases, description);
  for (const symptom of symptoms) symptom.id = ids.get(`found/${symptom.id}`) ?? symptom.id;
  return added;
}
