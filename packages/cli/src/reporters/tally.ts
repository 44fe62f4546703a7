import type { Report, Summary } from '@conformkit/core/internal';

/** Counts cases by status. A `fuzz` report does not list every case, so its totals are used instead. */
export function tallyOf({ summary, fuzz, results }: Report): Summary {
  if (!fuzz) return summary;
  let known = 0;
  for (const { status, finding } of results) {
    if (status === 'known') known += finding?.count ?? 0;
  }
  const none = { warn: 0, error: 0, unsupported: 0, skip: 0, disputed: 0 };
  return { total: fuzz.runs, pass: fuzz.runs - fuzz.failures, fail: fuzz.failures - known, known, ...none };
}
