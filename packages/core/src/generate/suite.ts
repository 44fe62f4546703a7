import type { Suite, SuiteCase } from '../model/case.js';
import type { Kit } from '../model/kit.js';
import { contentHashOf } from '../suites/identity.js';
import { kitVersion } from '../suites/package-info.js';
import { draws, generatorsOf } from './draw.js';

/** A suite of `count` generated cases, or of all that there are. */
export async function generateSuite(
  kit: Kit,
  { count, seed }: { count: number; seed: number },
): Promise<Suite> {
  const cases: SuiteCase[] = [];
  for (const { testCase } of draws(await generatorsOf(kit), seed)) {
    if (cases.length >= count) break;
    cases.push(testCase);
  }
  return { name: 'generated', version: kitVersion(kit), sha256: contentHashOf(cases), cases };
}
