import { formatPlace, type InputError, type Place } from '../errors.js';
import { originOf } from '../json/document.js';
import type { JsonPath } from '../json/syntax.js';
import type { Case } from '../model/case.js';
import type { Kit } from '../model/kit.js';
import type { CaseFinding } from '../model/maintenance.js';
import { gatherCases, noCasesError } from '../suites/read-path.js';
import { withSource } from '../suites/source.js';
import { brokenSupersedes, duplicateIds, repeatedInputs, unexplainedSkips } from './rules.js';

export interface LintFinding extends Required<Place>, Pick<CaseFinding, 'rule' | 'severity' | 'message'> {}

/** Checks a suite, going on after each mistake. Without a source, it is the kit's own. */
export function lintSuite(
  kit: Kit,
  source: string | undefined,
  notice: (message: string) => void,
): Promise<{ cases: number; findings: LintFinding[] }> {
  return withSource(kit, source, notice, async ({ path, shown }) => {
    const errors: InputError[] = [];
    const { cases, ownIds, unlisted } = await gatherCases(
      kit,
      path,
      (message) => notice(shown(message)),
      errors,
    );
    if (cases.length + errors.length === 0) throw await noCasesError(kit, path);
    const rules = (await kit.lint?.()) ?? {};
    const frozen = new Set(cases.filter((testCase) => rules.isFrozen?.(testCase)));
    const frozenFirst = (list: readonly Case[]): Case[] =>
      list.toSorted((a, b) => Number(frozen.has(b)) - Number(frozen.has(a)));

    const placeOf = (testCase: Case, at: JsonPath = []): Place => {
      const origin = originOf(testCase);
      return origin?.document.place([...origin.path, ...at]) ?? { file: path };
    };
    const cite = (testCase: Case): string =>
      frozen.has(testCase)
        ? `${originOf(testCase)?.document.file} (${testCase.id})`
        : formatPlace(placeOf(testCase));
    const ofCases = [
      ...duplicateIds(frozenFirst(ownIds), cite),
      // A case that could not be read may be the one that is replaced.
      ...[...brokenSupersedes(cases)].filter(
        ({ rule }) => errors.length === 0 || rule !== 'dangling-supersedes',
      ),
      ...repeatedInputs(kit, frozenFirst(cases), cite),
      ...unexplainedSkips(cases),
      ...(rules.check?.(cases) ?? []),
    ];
    const findings = [
      ...errors.map(({ rule, problem, place }) => ({
        ...(place ?? { file: path }),
        rule,
        severity: 'error' as const,
        message: problem,
      })),
      ...unlisted.map((file) => ({
        file,
        rule: 'unlisted-file',
        severity: 'warning' as const,
        message: 'the manifest does not list this file, so its cases never run',
      })),
      ...ofCases
        .filter(
          ({ testCase, severity, rule }) =>
            !frozen.has(testCase) || (severity === 'error' && rule !== 'contradictory-cases'),
        )
        .map(({ testCase, at, ...finding }) => ({ ...placeOf(testCase, at), ...finding })),
    ].map((finding) => ({
      line: 1,
      column: 1,
      ...finding,
      file: shown(finding.file),
      message: shown(finding.message),
    }));
    return {
      cases: cases.length,
      findings: findings.sort((a, b) => Number(a.file > b.file) - Number(a.file < b.file) || a.line - b.line),
    };
  });
}
