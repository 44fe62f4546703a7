// A baseline names the unsupported cases by operation or tag where it can, and else one by one.
import type { UnsupportedCases } from '#schemas/baseline';
import type { Case } from '../model/case.js';

type Named = Pick<Case, 'id' | 'op' | 'tags'>;

/** A smaller group is listed by id. A group also covers the cases that a later suite adds to it. */
const SMALLEST_GROUP = { ops: 3, tags: 10 };

export function coveredBy(listed: UnsupportedCases): (testCase: Named) => boolean {
  const ops = new Set(listed.ops);
  const tags = new Set(listed.tags);
  const ids = new Set(listed.ids);
  return (testCase) =>
    ops.has(testCase.op) || ids.has(testCase.id) || testCase.tags.some((tag) => tags.has(tag));
}

function groupsOf(cases: readonly Named[], namesOf: (testCase: Named) => string[]): [string, Named[]][] {
  const groups = new Map<string, Named[]>();
  for (const testCase of cases) {
    for (const name of namesOf(testCase)) {
      const group = groups.get(name) ?? [];
      group.push(testCase);
      groups.set(name, group);
    }
  }
  return [...groups].sort(([, a], [, b]) => b.length - a.length);
}

/** A short description that covers the `unsupported` ones among `all` cases, and no other. */
export function describeUnsupported(
  all: readonly Named[],
  unsupported: ReadonlySet<Named>,
): Required<UnsupportedCases> {
  const left = new Set(unsupported);
  const take = (groups: [string, Named[]][], smallest: number): string[] => {
    const names: string[] = [];
    for (const [name, members] of groups) {
      if (!members.every((member) => unsupported.has(member))) continue;
      if (members.filter((member) => left.has(member)).length < smallest) continue;
      for (const member of members) left.delete(member);
      names.push(name);
    }
    return names;
  };
  const ops = take(
    groupsOf(all, ({ op }) => [op]),
    SMALLEST_GROUP.ops,
  );
  const tags = take(
    groupsOf(all, (testCase) => testCase.tags),
    SMALLEST_GROUP.tags,
  );
  return { ops, tags, ids: [...left].map(({ id }) => id) };
}

/** What a description says about cases other than these. */
export function beyond(listed: UnsupportedCases, cases: readonly Named[]): Required<UnsupportedCases> {
  const absent = (names: string[] = [], present: string[]): string[] => {
    const known = new Set(present);
    return names.filter((name) => !known.has(name));
  };
  return {
    ops: absent(
      listed.ops,
      cases.map(({ op }) => op),
    ),
    tags: absent(
      listed.tags,
      cases.flatMap(({ tags }) => tags),
    ),
    ids: absent(
      listed.ids,
      cases.map(({ id }) => id),
    ),
  };
}

/** Several descriptions as one, sorted and without empty lists. */
export function joined(descriptions: readonly UnsupportedCases[]): UnsupportedCases {
  const together: UnsupportedCases = {};
  for (const key of ['ops', 'tags', 'ids'] as const) {
    const names = descriptions.flatMap((description) => description[key] ?? []);
    if (names.length > 0) together[key] = names.sort();
  }
  return together;
}
