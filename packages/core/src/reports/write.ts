// What `--reporter json` stores. Version 1 repeats a file in each case, so version 2 takes over where that gets large.
import { causesOf } from '../causes/causes.js';
import { FilePacker } from '../json/packed-files.js';
import type { Case } from '../model/case.js';
import type { Report, Result } from '../model/report.js';
import { isJudged } from '../model/verdict.js';
import type { Comparison } from './compare.js';

/** How many characters of repeated files version 1 may hold. */
const MAX_REPEATED = 4_000_000;

type Version = 1 | 2;

function textsOf(cases: readonly Pick<Case, 'files'>[]): string[] {
  return cases.flatMap(({ files = {} }) => Object.values(files));
}

/** `texts` are all that version 1 would write. */
function versionFor(texts: readonly string[]): Version {
  const lengthOf = (some: readonly string[]): number => some.reduce((sum, { length }) => sum + length, 0);
  return lengthOf(texts) - lengthOf([...new Set(texts)]) > MAX_REPEATED ? 2 : 1;
}

/** Programs that read version 1 expect `files` on a failure. */
function isInlineInVersion1(result: Result): boolean {
  return isJudged(result) && result.status !== 'pass';
}

function textsInVersion1({ results }: Report): string[] {
  const all = results.flatMap((result) => [result, ...(result.finding?.also ?? [])]);
  const referred = new Set(textsOf(all.filter((result) => !isInlineInVersion1(result))));
  return [...textsOf(all.filter(isInlineInVersion1)), ...referred];
}

function packedReport(report: Report, version: Version, packer: FilePacker): object {
  const pack = (result: Result): object => {
    const stored = version === 1 && isInlineInVersion1(result) ? result : packer.pack(result);
    const { finding } = result;
    return finding ? { ...stored, finding: { ...finding, also: finding.also.map(pack) } } : stored;
  };
  const causes = causesOf(report).map((cause) => ({ ...cause, example: pack(cause.example) }));
  return { ...report, reportVersion: version, causes, results: report.results.map(pack) };
}

function selfContained(report: Report, version: Version): object {
  const packer = new FilePacker();
  return { ...packedReport(report, version, packer), fileTexts: packer.fileTexts() };
}

/** A report as it is written to a file. `readReports` reverses it. */
export function storedReport(report: Report): object {
  return selfContained(report, versionFor(textsInVersion1(report)));
}

/** Several reports as they are written to one file. In version 2 they share one `fileTexts`. */
export function storedScoreboard(reports: readonly Report[], comparison?: Comparison): object {
  if (versionFor(reports.flatMap(textsInVersion1)) === 1)
    return { scoreboardVersion: 1, comparison, reports: reports.map((report) => selfContained(report, 1)) };
  const packer = new FilePacker();
  const packed = reports.map((report) => packedReport(report, 2, packer));
  return { scoreboardVersion: 2, comparison, reports: packed, fileTexts: packer.fileTexts() };
}

/** A list of cases as it is written to a file. */
export function storedList(kit: string, cases: readonly Case[]): object {
  if (versionFor(textsOf(cases)) === 1) return { listVersion: 1, kit, cases };
  const packer = new FilePacker();
  const packed = cases.map((testCase) => packer.pack(testCase));
  return { listVersion: 2, kit, cases: packed, fileTexts: packer.fileTexts() };
}
