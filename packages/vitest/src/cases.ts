import type { Kit } from '@conformkit/core';
import {
  type Filters,
  loadSuites,
  type SuiteCase,
  selectCases,
  withoutSuperseded,
} from '@conformkit/core/internal';

/** Which cases become tests. `tests`, `tags`, `ops` and `levels` are the command's filters. */
export interface CaseOptions extends Omit<Filters, 'kit'> {
  /** As `--suite` takes them. Default: the kit's own suite. With an empty list, only generated cases are run. */
  suites?: string[];
  /** Adds generated cases. The seed is 1 unless given, so that every run has the same tests. */
  generated?: { count: number; seed?: number };
  /** The kit's own options, such as `{ exercise: ['leap'] }`. */
  kitOptions?: Record<string, string[]>;
}

async function generate(
  kit: Kit,
  { count, seed = 1 }: NonNullable<CaseOptions['generated']>,
): Promise<SuiteCase[]> {
  const { draws, generatorsOf } = await import('@conformkit/core/internal/fuzzing');
  const cases: SuiteCase[] = [];
  for (const { testCase } of draws(await generatorsOf(kit), seed)) {
    if (cases.length >= count) break;
    cases.push(testCase);
  }
  return cases;
}

/** `whole` says that nothing was filtered out. */
export async function casesFor(
  plain: Kit,
  options: CaseOptions,
): Promise<{ cases: SuiteCase[]; whole: boolean }> {
  const { suites, generated, kitOptions, tests, tags, ops, levels } = options;
  const kit = { ...plain, ...(kitOptions && (await plain.configure?.(kitOptions))) };
  const loaded = suites?.length === 0 ? [] : await loadSuites(kit, suites ?? [], console.warn);
  const all = [...loaded.flatMap(({ cases }) => cases), ...(generated ? await generate(kit, generated) : [])];
  const cases = await selectCases(withoutSuperseded(kit.select?.(all) ?? all), { tests, tags, ops, levels });
  return { cases, whole: !(kitOptions || tests || tags || ops || levels) };
}
