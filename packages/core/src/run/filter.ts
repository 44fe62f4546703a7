import { InputError } from '../errors.js';
import type { Case } from '../model/case.js';
import type { NamedPart } from '../model/kit.js';
import type { Filters } from '../model/report.js';
import { didYouMean } from '../suggest.js';

function byValue(
  noun: string,
  wanted: readonly string[],
  cases: readonly Case[],
  valuesOf: (testCase: Pick<Case, 'op' | 'tags'>) => string[],
): NamedPart[] {
  const known = new Set(cases.flatMap(valuesOf));
  for (const value of wanted) if (!known.has(value)) throw noSuchValue(noun, value, [...known].sort());
  return wanted.map((value) => ({
    name: `${noun} ${value}`,
    includes: (testCase) => valuesOf(testCase).includes(value),
  }));
}

function noSuchValue(noun: string, value: string, known: readonly string[]): InputError {
  const rest = known.length > 30 ? ` and ${known.length - 30} more` : '';
  const listing = known.length > 0 ? ` There are: ${known.slice(0, 30).join(', ')}${rest}.` : '';
  return new InputError(
    `no case has the ${noun} ${JSON.stringify(value)}.${didYouMean(value, known) || listing}`,
  );
}

async function byId(patterns: readonly string[], cases: readonly Case[]): Promise<NamedPart[]> {
  const { default: picomatch } = await import('picomatch');
  const ids = new Set(cases.map(({ id }) => id));
  return patterns.map((pattern) => {
    // An id stands for itself, whatever characters it holds. In a glob, * also crosses slashes.
    const glob = pattern === '' ? () => false : picomatch(pattern, { bash: true, dot: true, windows: false });
    const matches = new Set(ids.has(pattern) ? [pattern] : [...ids].filter((id) => glob(id)));
    if (matches.size === 0) {
      const hint = didYouMean(pattern, ids) || ' "list" shows the ids.';
      throw new InputError(`no case id matches ${JSON.stringify(pattern)}.${hint}`);
    }
    return { name: `test ${pattern}`, includes: ({ id }) => matches.has(id) };
  });
}

/** The cases that the filters pick, and the parts that they name. Throws `InputError` for a filter that picks nothing. */
export async function filterCases<C extends Case>(
  cases: readonly C[],
  { tests, tags, ops, levels }: Filters = {},
): Promise<{ picked: C[]; ops: NamedPart[]; others: NamedPart[] }> {
  const byTest = tests && (await byId(tests, cases));
  const byTag = tags && byValue('tag', tags, cases, (testCase) => testCase.tags);
  const byOp = ops && byValue('operation', ops, cases, ({ op }) => [op]);
  const present = levels && [...new Set<string>(cases.map(({ level }) => level))].sort();
  for (const level of levels ?? [])
    if (!present?.includes(level)) throw noSuchValue('level', level, present ?? []);

  const filters = [byTest, byTag, byOp].filter((parts) => parts !== undefined);
  const picked = cases.filter(
    (testCase) =>
      (!levels || levels.includes(testCase.level)) &&
      filters.every((parts) => parts.some((part) => part.includes(testCase))),
  );
  if (picked.length === 0) throw new InputError('no case matches all of the filters');
  return { picked, ops: byOp ?? [], others: [...(byTest ?? []), ...(byTag ?? [])] };
}
