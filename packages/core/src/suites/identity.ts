import { hash } from 'node:crypto';
import { stringifySorted } from '../json/stringify.js';
import type { Case } from '../model/case.js';

const fingerprints = new WeakMap<Case, string>();

let lastHashed = { text: '', sha256: hash('sha256', '') };

/** Cases in a row often share one large file. */
export function textHash(text: string): string {
  if (text !== lastHashed.text) lastHashed = { text, sha256: hash('sha256', text) };
  return lastHashed.sha256;
}

/** A hash of what a case asserts. Its id, wording, level and tags do not count. */
export function fingerprintOf(testCase: Case): string {
  let fingerprint = fingerprints.get(testCase);
  if (fingerprint === undefined) {
    const { op, input, expected, rejects, mayReject, files } = testCase;
    const meaning = [
      op,
      input,
      rejects ? [] : [expected, mayReject === true],
      files &&
        Object.keys(files)
          .sort()
          .map((name) => [name, textHash(files[name] ?? '')]),
    ];
    fingerprint = hash('sha256', stringifySorted(meaning)).slice(0, 16);
    fingerprints.set(testCase, fingerprint);
  }
  return fingerprint;
}

/** A hash of all that the cases say, whatever their order. */
export function contentHashOf(cases: readonly Case[]): string {
  const lines = cases.map((testCase) => {
    const { id, description, rejects, level, specRef, tags, skip, supersedes } = testCase;
    return JSON.stringify([
      id,
      fingerprintOf(testCase),
      description,
      rejects,
      level,
      specRef,
      tags,
      skip,
      supersedes,
      ...(testCase.groups || testCase.comments ? [testCase.groups, testCase.comments] : []),
    ]);
  });
  return hash('sha256', lines.sort().join('\n'));
}

/** Makes ids unique: the second case with an id gets `~2` after it, and so on. */
export function numberRepeatedIds(cases: readonly Case[]): void {
  const taken = new Set(cases.map(({ id }) => id));
  if (taken.size === cases.length) return;
  const lastNumber = new Map<string, number>();
  for (const testCase of cases) {
    const { id } = testCase;
    let number = (lastNumber.get(id) ?? 0) + 1;
    while (number > 1 && taken.has(`${id}~${number}`)) number++;
    lastNumber.set(id, number);
    if (number > 1) testCase.id = `${id}~${number}`;
  }
}

/** Completes the ids of cases whose format has none, in a way that survives reordering. */
export function assignContentIds(cases: readonly Case[]): void {
  for (const testCase of cases) testCase.id += `/${fingerprintOf(testCase).slice(0, 8)}`;
  const rank = ({ level, description }: Case): string => `${level === 'required' ? 0 : 1}${description}`;
  const ranked = cases.map((testCase) => ({ testCase, rank: rank(testCase) }));
  ranked.sort((a, b) => Number(a.rank > b.rank) - Number(a.rank < b.rank));
  numberRepeatedIds(ranked.map(({ testCase }) => testCase));
}

/** Puts its part's name before each id that several parts have. */
export function qualifySharedIds(parts: ReadonlyMap<Case, string>): void {
  const partsById = new Map<string, Set<string>>();
  for (const [{ id }, part] of parts) partsById.set(id, (partsById.get(id) ?? new Set<string>()).add(part));
  for (const [testCase, part] of parts)
    if (partsById.get(testCase.id)?.size !== 1) testCase.id = `${part}/${testCase.id}`;
}
