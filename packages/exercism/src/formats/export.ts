import { hash } from 'node:crypto';
import { type Case, type Export, isJsonObject, type Json, jsonEqual } from '@conformkit/core';
import { lawOf } from '../domain/law-name.js';
import { aboutOp, entryOf } from '../domain/profiles/load.js';
import { uuidOf } from '../domain/profiles/uuid.js';

interface Group {
  description?: string;
  cases: object[];
}

/** The scenarios that upstream's schema allows. */
const SCENARIOS =
  /^(big-integer|concurrent|date|datetime|floating-point|immutable|input-validation|library-test|local-scope|random|runtime-validation|unicode)$/;

/** A case that has no uuid gets one from its id, so that it is the same in every export. */
function uuidFor(id: string): string {
  return (
    uuidOf({ id }) ?? hash('sha256', id).replace(/^(.{8})(.{4}).(.{3}).(.{3})(.{12}).*/, '$1-$2-4$3-8$4-$5')
  );
}

/** Canonical data keeps an exercise's files in its comments: the name, then each line as `|line|`. */
function filesAsComments(files: Record<string, string>): string[] {
  return Object.entries(files).flatMap(([name, text]) => [
    name,
    ...text
      .replace(/\n$/, '')
      .split('\n')
      .map((line) => `|${line}|`),
  ]);
}

/** Why canonical data cannot express a case, if it cannot. `files` are those of the exercise's first case. */
function reasonToLeaveOut(testCase: Case, files: Case['files']): string | undefined {
  const { slug, property, profile } = aboutOp(testCase.op);
  const { expected, level, mayReject, skip } = testCase;
  if (lawOf(testCase) !== undefined) return 'the format has no laws';
  if (level !== 'required' || mayReject) return 'the format has no levels and no optional rejections';
  if (skip !== entryOf(profile.cases, uuidOf(testCase))?.skip) return 'the format has no skipped cases';
  if (!/^[a-z]+(-[a-z]+)*$/.test(slug) || !/^[a-z]+([A-Z][a-z]+)*[A-Z]?$/.test(property))
    return 'the format allows only letters in slugs and properties';
  if (isJsonObject(expected) && Object.hasOwn(expected, 'error'))
    return 'its result has an "error" key, which the format reads as an error';
  const fitInComments = Object.entries(files ?? {}).every(
    ([name, text]) => profile.fixtures && /^\w[\w-]*\.\w+$/.test(name) && /^((.*\S)?\n)+$/.test(text),
  );
  if (!jsonEqual(testCase.files, files) || !fitInComments)
    return 'the format has one set of plain files for a whole exercise';
  return undefined;
}

function expectedOf({ expected, rejects, description }: Case): Json | undefined {
  if (!rejects) return expected;
  return { error: rejects === true ? description : rejects };
}

/** A canonical-data.json for each exercise. */
export function exportCases(cases: readonly Case[]): Export {
  const exported: Export = { files: new Map(), leftOut: new Map() };
  const roots = new Map<string, Group & { files: Case['files'] }>();
  const ids = new Set(cases.map(({ id }) => id));
  for (const testCase of cases) {
    const { slug, property } = aboutOp(testCase.op);
    const root = roots.get(slug) ?? { cases: [], files: testCase.files };
    const reason = reasonToLeaveOut(testCase, root.files);
    if (reason) {
      exported.leftOut.set(testCase, reason);
      continue;
    }
    roots.set(slug, root);
    const { id, supersedes, description, comments, groups = [], input } = testCase;
    const group = groups.reduce<Group>((parent, heading) => {
      const last = parent.cases.at(-1) as Partial<Group> | undefined;
      if (!last?.cases || last.description !== heading)
        parent.cases.push({ description: heading, cases: [] });
      return parent.cases.at(-1) as Group;
    }, root);
    const scenarios = testCase.tags.filter((tag) => SCENARIOS.test(tag));
    group.cases.push({
      uuid: uuidFor(id),
      reimplements: supersedes !== undefined && ids.has(supersedes) ? uuidFor(supersedes) : undefined,
      description,
      comments: comments?.length ? comments : undefined,
      scenarios: scenarios.length > 0 ? scenarios : undefined,
      property,
      input,
      expected: expectedOf(testCase),
    });
  }
  for (const [exercise, { cases, files }] of roots) {
    exported.files.set(`exercises/${exercise}/canonical-data.json`, {
      exercise,
      comments: files && filesAsComments(files),
      cases,
    });
  }
  return exported;
}
