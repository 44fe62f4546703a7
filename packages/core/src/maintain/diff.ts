import { jsonEqual } from '../json/equal.js';
import { isJsonObject, type Json } from '../json/value.js';
import { type Case, withoutSuperseded } from '../model/case.js';
import { type Kit, operationOf } from '../model/kit.js';

export const BUMPS = ['none', 'patch', 'minor', 'major'] as const;

export type Bump = (typeof BUMPS)[number];

export interface Change {
  id: string;
  description: string;
  change: 'removed' | 'changed' | 'added' | 'reworded';
  /** The fields that differ. */
  fields?: string[];
}

const BUMP_FOR: Record<Change['change'], Bump> = {
  removed: 'major',
  changed: 'major',
  added: 'minor',
  reworded: 'patch',
};

type Aspects = Record<string, Json | undefined>;

/** The keys of every object in a value, in the order that they are written. */
function keyOrderOf(value: Json | undefined): Json {
  if (Array.isArray(value)) return value.map(keyOrderOf);
  return isJsonObject(value) ? Object.entries(value).map(([key, item]) => [key, keyOrderOf(item)]) : null;
}

function meaningOf(
  kit: Kit,
  { op, input, expected, rejects, mayReject, files, level, skip, supersedes }: Case,
): Aspects {
  const order = operationOf(kit, op)?.orderedInput ? keyOrderOf(input) : undefined;
  return {
    op,
    input,
    'order of input keys': order,
    expected,
    rejects: Boolean(rejects),
    mayReject: Boolean(mayReject),
    files: files ?? {},
    level,
    skip: skip !== undefined,
    supersedes,
  };
}

function wordingOf({ description, groups, comments, rejects, specRef, tags, skip }: Case): Aspects {
  return { description, groups, comments, rejects, specRef, tags: tags.toSorted(), skip };
}

function differing(a: Aspects, b: Aspects): string[] {
  const keys = Object.keys(a).filter((key) => !jsonEqual(a[key], b[key]));
  // Different inputs have no order to compare.
  return keys.includes('input') ? keys.filter((key) => key !== 'order of input keys') : keys;
}

/** The ids of the cases that used to run, and are now superseded by none that asserts the same. */
function overruled(kit: Kit, before: readonly Case[], after: readonly Case[]): Set<string> {
  const running = new Set(withoutSuperseded(after).map(({ id }) => id));
  const isUpheld = (old: Case, id: string, seen: readonly string[]): boolean =>
    after
      .filter((next) => next.supersedes === id && !seen.includes(next.id))
      .some((next) =>
        running.has(next.id)
          ? differing(meaningOf(kit, old), meaningOf(kit, next)).every((key) => key === 'supersedes')
          : isUpheld(old, next.id, [...seen, id]),
      );
  const lost = withoutSuperseded(before).filter(
    (old) => old.skip === undefined && !running.has(old.id) && !isUpheld(old, old.id, []),
  );
  return new Set(lost.map(({ id }) => id));
}

function changeIn(
  kit: Kit,
  before: Case,
  after: Case,
  isOverruled: boolean,
): Pick<Change, 'change' | 'fields'> | undefined {
  const meaning = differing(meaningOf(kit, before), meaningOf(kit, after));
  if (isOverruled) meaning.push('superseded');
  // To whoever runs the suite, a case that is no longer skipped is a new one.
  if (meaning.join() === 'skip' && after.skip === undefined) return { change: 'added', fields: meaning };
  if (meaning.length > 0) return { change: 'changed', fields: meaning };
  const wording = differing(wordingOf(before), wordingOf(after));
  return wording.length > 0 ? { change: 'reworded', fields: wording } : undefined;
}

/** What changed between two suites, the most serious first, and the version bump that it needs. */
export function diffCases(
  kit: Kit,
  before: readonly Case[],
  after: readonly Case[],
): { bump: Bump; changes: Change[] } {
  const added = new Map(after.map((testCase) => [testCase.id, testCase]));
  const superseded = overruled(kit, before, after);
  const changes = before.flatMap((old): Change[] => {
    const { id, description } = old;
    const current = added.get(id);
    added.delete(id);
    const change = current ? changeIn(kit, old, current, superseded.has(id)) : { change: 'removed' as const };
    return change ? [{ id, description, ...change }] : [];
  });
  for (const { id, description } of added.values()) changes.push({ id, description, change: 'added' });
  const rank = ({ change }: Change): number => Object.keys(BUMP_FOR).indexOf(change);
  const [worst] = changes.sort((a, b) => rank(a) - rank(b));
  return { bump: worst ? BUMP_FOR[worst.change] : 'none', changes };
}
