import type { Place } from '@conformkit/core';
import type { FoundPurl } from '../domain/purl-files/index.js';
import { type Diagnosis, diagnose } from './diagnosis.js';

export interface Finding {
  purl: string;
  message: string;
  corrected: string | null;
  places: Place[];
}

export interface RuleGroup {
  rule: string;
  status: Diagnosis['status'];
  findings: Finding[];
}

/** The summary counts a PURL each time that it occurs. */
export interface CheckReport {
  formatVersion: 1;
  summary: { files: number; purls: number; canonical: number; notCanonical: number; invalid: number };
  rules: RuleGroup[];
}

const STATUSES = ['invalid', 'not-canonical', 'advice'];
const COUNTED_AS = { invalid: 'invalid', 'not-canonical': 'notCanonical', advice: 'canonical' } as const;

function byImportance(a: RuleGroup, b: RuleGroup): number {
  if (a.status !== b.status) return STATUSES.indexOf(a.status) - STATUSES.indexOf(b.status);
  return b.findings.length - a.findings.length;
}

/** Checks PURLs, and keeps only those with a problem. */
export function checkReport(purls: Iterable<FoundPurl>): CheckReport {
  const counts = { purls: 0, canonical: 0, notCanonical: 0, invalid: 0 };
  const files = new Set<string>();
  const faulty = new Map<string, { diagnosis: Diagnosis; places: Place[] }>();
  for (const { purl, place } of purls) {
    counts.purls++;
    files.add(place.file);
    const known = faulty.get(purl);
    const diagnosis = known?.diagnosis ?? diagnose(purl);
    if (!diagnosis) {
      counts.canonical++;
      continue;
    }
    counts[COUNTED_AS[diagnosis.status]]++;
    if (known) known.places.push(place);
    else faulty.set(purl, { diagnosis, places: [place] });
  }
  const groups = new Map<string, RuleGroup>();
  for (const [purl, { diagnosis, places }] of faulty) {
    for (const { rule, message } of diagnosis.broken) {
      const group = groups.get(rule) ?? { rule, status: diagnosis.status, findings: [] };
      group.findings.push({ purl, message, corrected: diagnosis.corrected, places });
      groups.set(rule, group);
    }
  }
  const rules = [...groups.values()].sort(byImportance);
  return { formatVersion: 1, summary: { files: files.size, ...counts }, rules };
}
