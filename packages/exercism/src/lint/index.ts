import { hash } from 'node:crypto';
import { basename, dirname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import {
  type Case,
  type CaseFinding,
  fileOf,
  JsonDocument,
  type LintRules,
  stringifyJson,
} from '@conformkit/core';
import { SLUG } from '../domain/profiles/load.js';
import { uuidOf } from '../domain/profiles/plan.js';
import { slugOf } from '../domain/selection.js';
import { drifts } from './drift.js';
import { badKeys } from './keys.js';

/** A hash of a case's uuid and content, so that a published case counts as new once it is edited or copied. */
export function publishedMark(testCase: Case): string {
  const { op, input, expected, rejects } = testCase;
  return hash('sha256', stringifyJson([uuidOf(testCase), op, input, expected, rejects])).slice(0, 8);
}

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

export function rulesFor({
  strictKeys,
  deepKeys,
  includePublished,
}: Readonly<Record<string, unknown>>): LintRules {
  const file = fileURLToPath(new URL('../published.json', import.meta.url));
  const published = new Set(String(JsonDocument.read(file).at(['marks'])).split(' '));
  const cache = new WeakMap<Case, boolean>();
  function isPublished(testCase: Case): boolean {
    const result = cache.get(testCase) ?? published.has(publishedMark(testCase));
    cache.set(testCase, result);
    return result;
  }
  return {
    isFrozen: (testCase) => !includePublished && isPublished(testCase),
    *check(cases) {
      const publishedFirst = cases.toSorted((a, b) => Number(isPublished(b)) - Number(isPublished(a)));
      yield* misplaced(cases);
      yield* sharedUuids(publishedFirst);
      yield* drifts(publishedFirst);
      for (const testCase of cases) yield* badKeys(testCase, Boolean(strictKeys), Boolean(deepKeys));
    },
  };
}
