import { InputError } from '../errors.js';
import type { Case } from '../model/case.js';
import type { Filters, Shard } from '../model/report.js';
import { didYouMean } from '../suggest.js';

type Test = (testCase: Case) => boolean;

function byValue(
  noun: string,
  wanted: readonly string[],
  cases: readonly Case[],
  valuesOf: (testCase: Case) => string[],
): Test {
  const known = new Set(cases.flatMap(valuesOf));
  for (const value of wanted) {
    if (known.has(value)) continue;
    const names = [...known].sort();
    const some =
      names.length > 30 ? `${names.slice(0, 30).join(', ')} and ${names.length - 30} more` : names.join(', ');
    const hint = didYouMean(value, names) || (some && ` There are: ${some}.`);
    throw new InputError(`no case has the ${noun} ${JSON.stringify(value)}.${hint}`);
  }
  return (testCase) => valuesOf(testCase).some((value) => wanted.includes(value));
}

async function byId(patterns: readonly string[], cases: readonly Case[]): Promise<Test> {
  const { default: picomatch } = await import('picomatch');
  const ids = new Set(cases.map(({ id }) => id));
  const picked = new Set<string>();
  for (const pattern of patterns) {
    // An id stands for itself, whatever characters it holds. In a glob, * also crosses slashes.
    const glob = pattern === '' ? () => false : picomatch(pattern, { bash: true, dot: true, windows: false });
    const matches = ids.has(pattern) ? [pattern] : [...ids].filter((id) => glob(id));
    if (matches.length === 0) {
      const hint = didYouMean(pattern, ids) || ' "list" shows the ids.';
      throw new InputError(`no case id matches ${JSON.stringify(pattern)}.${hint}`);
    }
    for (const id of matches) picked.add(id);
  }
  return ({ id }) => picked.has(id);
}

/** The cases that the filters and the shard pick. Throws `InputError` for a filter that picks nothing. */
export async function selectCases<C extends Case>(
  cases: readonly C[],
  filters: Filters = {},
  shard?: Shard,
): Promise<C[]> {
  const tests = [
    filters.tests && (await byId(filters.tests, cases)),
    filters.tags && byValue('tag', filters.tags, cases, ({ tags }) => tags),
    filters.ops && byValue('operation', filters.ops, cases, ({ op }) => [op]),
    filters.levels && byValue('level', filters.levels, cases, ({ level }) => [level]),
  ].filter((test) => test !== undefined);
  const picked = cases.filter((testCase) => tests.every((test) => test(testCase)));
  if (picked.length === 0) throw new InputError('no case matches all of the filters');
  return shard ? picked.filter((_, index) => index % shard.count === shard.index - 1) : picked;
}
