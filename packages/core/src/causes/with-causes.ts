import type { Kit } from '../model/kit.js';
import type { Report, Result } from '../model/report.js';
import { isFailure } from '../model/verdict.js';
import { findCauses } from './causes.js';

/** The traits of larger files take long to find, and say little. */
export const MAX_TRAIT_TEXT = 50_000;

export function textLengthOf({ files = {} }: Pick<Result, 'files'>): number {
  return Object.values(files).reduce((sum, { length }) => sum + length, 0);
}

/** The report of a suite with its causes, for which the kit gives the traits of each input. */
export async function withCauses(kit: Kit, report: Report): Promise<Report> {
  if (!report.results.some(({ status }) => isFailure(status, true))) return { ...report, causes: [] };
  const rules = report.incomplete?.cause === 'interrupted' ? undefined : await kit.crosscheck?.();
  const traitsOf = ({ op, input, files, expected }: Result): string[] => {
    if (textLengthOf({ files }) > MAX_TRAIT_TEXT) return [];
    try {
      const sample = { op, input, files, expected };
      return [...(rules?.traits?.(sample) ?? []), ...(rules?.details?.(sample) ?? [])];
    } catch {
      // A suite may hold inputs that are broken on purpose. Traits are only hints, and must not cost the report.
      return [];
    }
  };
  return { ...report, causes: findCauses(report, traitsOf) };
}
