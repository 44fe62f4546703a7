import type { Report, Summary } from '@conformkit/core/internal';

/** Counts cases by status. A `fuzz` report does not list every case, so its totals are used instead. */
export function tallyOf({ summary, fuzz, crosscheck, results }: Report): Summary {
  if (!fuzz) return summary;
  let known = 0;
  for (const { status, finding } of results) {
    if (status === 'known') known += finding?.count ?? 0;
  }
  const unsupported = Object.values(crosscheck?.unsupported ?? {}).reduce((sum, count) => sum + count, 0);
  const pass = crosscheck?.agreed ?? fuzz.runs - fuzz.failures;
  const skip = fuzz.runs - fuzz.failures - pass;
  const none = { warn: 0, error: 0, disputed: 0 };
  return {
    total: fuzz.runs + unsupported,
    pass,
    fail: fuzz.failures - known,
    known,
    unsupported,
    skip,
    ...none,
  };
}
