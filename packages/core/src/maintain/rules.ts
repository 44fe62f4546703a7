import { jsonEqual } from '../json/equal.js';
import { stringifySorted } from '../json/stringify.js';
import { type Case, withoutSuperseded } from '../model/case.js';
import { type Kit, operationOf } from '../model/kit.js';
import type { CaseFinding } from '../model/maintenance.js';
import { fingerprintOf, textHash } from '../suites/identity.js';

/** Gives the place of another case, for a message. */
export type Cite = (testCase: Case) => string;

export function* duplicateIds(cases: readonly Case[], cite: Cite): Iterable<CaseFinding> {
  const first = new Map<string, Case>();
  for (const testCase of cases) {
    const earlier = first.get(testCase.id);
    if (!earlier) first.set(testCase.id, testCase);
    else
      yield {
        testCase,
        rule: 'duplicate-id',
        severity: 'error',
        message: `${JSON.stringify(testCase.id)} is already the id of the case at ${cite(earlier)}`,
      };
  }
}

export function* brokenSupersedes(cases: readonly Case[]): Iterable<CaseFinding> {
  const byId = new Map(cases.map((testCase) => [testCase.id, testCase]));
  /** For each case whose chain has been followed, the walk that first reached it. */
  const reached = new Map<Case, Case>();
  for (const testCase of cases) {
    const { supersedes } = testCase;
    if (supersedes === undefined) continue;
    if (!byId.has(supersedes))
      yield {
        testCase,
        rule: 'dangling-supersedes',
        severity: 'error',
        message: `it supersedes ${JSON.stringify(supersedes)}, but no case has that id`,
      };
    let step: Case | undefined = testCase;
    for (; step && !reached.has(step); step = byId.get(step.supersedes ?? '')) reached.set(step, testCase);
    if (!step || reached.get(step) !== testCase) continue;
    const cycle = [step];
    for (
      let next = byId.get(step.supersedes ?? '');
      next && next !== step;
      next = byId.get(next.supersedes ?? '')
    )
      cycle.push(next);
    const message =
      cycle.length === 1
        ? 'it supersedes itself'
        : `it is part of a circle of ${cycle.length} cases that supersede each other`;
    for (const member of cycle)
      yield { testCase: member, rule: 'circular-supersedes', severity: 'error', message };
  }
}

/** Whether no implementation can pass both of two cases that have the same input. */
function contradict(kit: Kit, a: Case, b: Case): boolean {
  if ((a.rejects || a.mayReject) && (b.rejects || b.mayReject)) return false;
  if (a.rejects || b.rejects) return true;
  const operation = operationOf(kit, a.op);
  if (operation?.contradicts) return operation.contradicts(a, b);
  return operation?.compare
    ? operation.compare(a.expected ?? null, b) !== undefined
    : !jsonEqual(a.expected, b.expected);
}

/** Of two cases, the later is blamed, so those that cannot be changed should come first. */
export function* repeatedInputs(kit: Kit, cases: readonly Case[], cite: Cite): Iterable<CaseFinding> {
  const byInput = new Map<string, Map<string, Case>>();
  for (const testCase of withoutSuperseded(cases)) {
    if (testCase.skip !== undefined) continue;
    const { op, input, files = {} } = testCase;
    const key =
      op +
      stringifySorted([
        input,
        Object.entries(files)
          .map(([name, text]) => name + textHash(text))
          .sort(),
      ]);
    const earlier = byInput.get(key) ?? new Map<string, Case>();
    byInput.set(key, earlier);
    const twin = earlier.get(fingerprintOf(testCase));
    const opponent = twin
      ? undefined
      : [...earlier.values()].find((other) => contradict(kit, other, testCase));
    if (twin)
      yield {
        testCase,
        rule: 'duplicate-case',
        severity: 'warning',
        message: `it repeats the case at ${cite(twin)}`,
      };
    else earlier.set(fingerprintOf(testCase), testCase);
    if (opponent)
      yield {
        testCase,
        rule: 'contradictory-cases',
        severity: 'error',
        message: `the case at ${cite(opponent)} has the same input, and nothing can pass both`,
      };
  }
}

export function* unexplainedSkips(cases: readonly Case[]): Iterable<CaseFinding> {
  for (const testCase of cases) {
    if (testCase.skip?.trim() === '')
      yield {
        testCase,
        at: ['skip'],
        rule: 'skip-reason',
        severity: 'error',
        message: 'it is skipped, and does not say why',
      };
  }
}
