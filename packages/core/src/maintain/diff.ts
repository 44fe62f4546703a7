import { jsonEqual } from '../json/equal.js';
import { isJsonObject, type Json } from '../json/value.js';
import type { Case } from '../model/case.js';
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

function meaningOf(
  kit: Kit,
  { op, input, expected, rejects, mayReject, files, level, skip, supersedes }: Case,
): Aspects {
  const order = operationOf(kit, op)?.orderedInput && isJsonObject(input) ? Object.keys(input) : undefined;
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

function changeIn(kit: Kit, before: Case, after: Case): Pick<Change, 'change' | 'fields'> | undefined {
  const differing = (a: Aspects, b: Aspects): string[] =>
    Object.keys(a).filter((key) => !jsonEqual(a[key], b[key]));
  const meaning = differing(meaningOf(kit, before), meaningOf(kit, after));
  // To whoever runs the suite, a case that is no longer skipped is a new one.
  if (meaning.join() === 'skip' && after.skip === undefined) return { change: 'added', fields: meaning };
  if (meaning.length > 0) return { change: 'changed', fields: meaning };
  const wording = differing(wordingOf(before), wordingOf(after));
  return wording.length > 0 ? { change: 'reworded', fields: wording } : undefined;
}

/** What changed between two suites, the gravest first, and the version bump that it needs. */
export function diffCases(
  kit: Kit,
  before: readonly Case[],
  after: readonly Case[],
): { bump: Bump; changes: Change[] } {
  const added = new Map(after.map((testCase) => [testCase.id, testCase]));
  const changes = before.flatMap((old): Change[] => {
    const { id, description } = old;
    const current = added.get(id);
    added.delete(id);
    const change = current ? changeIn(kit, old, current) : { change: 'removed' as const };
    return change ? [{ id, description, ...change }] : [];
  });
  for (const { id, description } of added.values()) changes.push({ id, description, change: 'added' });
  const gravity = ({ change }: Change): number => Object.keys(BUMP_FOR).indexOf(change);
  const [gravest] = changes.sort((a, b) => gravity(a) - gravity(b));
  return { bump: gravest ? BUMP_FOR[gravest.change] : 'none', changes };
}
