import type { Place } from '@conformkit/core';
import type { CheckReport, Finding, RuleGroup } from './check-report.js';

const SHOWN_FINDINGS = 3;
const LABELS = { invalid: 'INVALID', 'not-canonical': 'NOT CANONICAL', advice: 'ADVICE' };

const count = (number: number, noun: string): string => `${number} ${noun}${number === 1 ? '' : 's'}`;
const placeText = ({ file, line, column }: Place): string => `${file}:${line}:${column}`;

/** Quotes a text that would otherwise be hard to see, or take more than one line. */
const shown = (purl: string): string => (/^[!-~]+$/.test(purl) ? purl : JSON.stringify(purl));

function findingLines({ purl, message, corrected, places }: Finding, group: RuleGroup, verbose: boolean) {
  const where = (verbose ? places : places.slice(0, 1)).map((place) => `  ${placeText(place)}`);
  if (where.length < places.length) where[0] += ` and ${count(places.length - 1, 'more place')}`;
  const lines = ['', ...where, `    found      ${shown(purl)}`];
  if (corrected !== null) lines.push(`    corrected  ${corrected}`);
  if (group.status !== 'not-canonical') lines.push(`    problem    ${message}`);
  return lines;
}

function groupLines(group: RuleGroup, verbose: boolean): string[] {
  const { rule, status, findings } = group;
  const listed = verbose ? findings : findings.slice(0, SHOWN_FINDINGS);
  const hidden = findings.length - listed.length;
  return [
    `${LABELS[status]} ${rule} (${count(findings.length, 'distinct PURL')})`,
    ...(status === 'not-canonical' ? [`  ${findings[0]?.message}`] : []),
    ...listed.flatMap((finding) => findingLines(finding, group, verbose)),
    ...(hidden > 0 ? ['', `  and ${hidden} more; --verbose shows all`] : []),
    '',
  ];
}

export function prettyCheck({ summary, rules }: CheckReport, verbose: boolean): string {
  const { files, purls, canonical, notCanonical, invalid } = summary;
  const counts = `${canonical} canonical, ${notCanonical} not canonical, ${invalid} invalid`;
  const total = `${count(purls, 'PURL')} in ${count(files, 'file')}: ${counts}\n`;
  return [...rules.flatMap((group) => groupLines(group, verbose)), total].join('\n');
}
