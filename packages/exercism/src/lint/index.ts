import { basename, dirname, resolve } from 'node:path';
import { type Case, type CaseFinding, fileOf, type LintRules } from '@conformkit/core';
import { SLUG } from '../domain/profiles/load.js';
import { profileNeedOf } from '../domain/profiles/needs/index.js';
import { uuidOf } from '../domain/profiles/uuid.js';
import { isPublished } from '../domain/published.js';
import { slugOf } from '../domain/selection.js';
import { drifts } from './drift.js';
import { badKeys } from './keys.js';

function* misplaced(cases: readonly Case[]): Iterable<CaseFinding> {
  const firsts = new Map(cases.toReversed().map((testCase) => [resolve(fileOf(testCase) ?? ''), testCase]));
  for (const [file, testCase] of firsts) {
    const folder = basename(dirname(file));
    const isExerciseFolder =
      basename(file) === 'canonical-data.json' &&
      (SLUG.test(folder) || basename(dirname(dirname(file))) === 'exercises');
    if (!isExerciseFolder || folder === slugOf(testCase)) continue;
    yield {
      testCase,
      rule: 'slug-folder',
      severity: 'error',
      message: `the file's exercise is "${slugOf(testCase)}", but its folder is "${folder}"`,
    };
  }
}

/** An id starts with its exercise, but a uuid must be unique among all of them. */
function* sharedUuids(cases: readonly Case[]): Iterable<CaseFinding> {
  const owners = new Map<string | undefined, string>();
  for (const testCase of cases) {
    const [uuid, slug] = [uuidOf(testCase), slugOf(testCase)];
    const owner = owners.get(uuid) ?? slug;
    owners.set(uuid, owner);
    if (uuid && owner !== slug)
      yield {
        testCase,
        at: ['uuid'],
        rule: 'duplicate-id',
        severity: 'error',
        message: `a case of ${owner} has this uuid too`,
      };
  }
}

function* unprofiled(cases: readonly Case[]): Iterable<CaseFinding> {
  for (const testCase of cases) {
    const need = profileNeedOf(testCase);
    if (need) yield { testCase, rule: 'needs-profile', severity: 'warning', message: `the case ${need}` };
  }
}

export function rulesFor({
  strictKeys,
  deepKeys,
  includePublished,
}: Readonly<Record<string, unknown>>): LintRules {
  const isFrozen = (testCase: Case): boolean => !includePublished && isPublished(testCase);
  return {
    isFrozen,
    check(cases) {
      const publishedFirst = cases.toSorted((a, b) => Number(isPublished(b)) - Number(isPublished(a)));
      return [
        ...misplaced(cases),
        ...sharedUuids(publishedFirst),
        ...drifts(publishedFirst),
        ...cases.flatMap((testCase) => [...badKeys(testCase, Boolean(strictKeys), Boolean(deepKeys))]),
        ...unprofiled(cases.filter((testCase) => !isFrozen(testCase))),
      ];
    },
  };
}
