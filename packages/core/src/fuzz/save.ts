import type { Result } from '../model/report.js';
import type { SuiteStore } from '../suites/store.js';

/** Each finding, and the other symptoms that it lists. */
export function symptomsIn(results: readonly Result[]): Result[] {
  return results.flatMap((result) => (result.finding ? [result, ...result.finding.also] : []));
}

/** Adds the findings to a suite, and gives each the id that it has there. Gives the number of new cases. */
export async function saveFindings(store: SuiteStore, results: readonly Result[]): Promise<number> {
  const symptoms = symptomsIn(results);
  const cases = symptoms.map((symptom) => ({ ...symptom, id: `found/${symptom.id}` }));
  const { ids, added } = await store.add(cases, 'Found and shrunk by fuzz.');
  for (const symptom of symptoms) symptom.id = ids.get(`found/${symptom.id}`) ?? symptom.id;
  return added;
}
