import { InputError } from '../errors.js';
import { type Suite, type SuiteCase, withoutSuperseded } from '../model/case.js';
import type { Kit, NamedPart } from '../model/kit.js';
import type { Filters, Shard } from '../model/report.js';
import { inlineSuiteOf } from '../suites/inline-case.js';
import { loadSuites } from '../suites/load.js';
import { checkOptions, type Shapes } from './check-options.js';
import { filterCases } from './filter.js';
import { configureKit, type KitOptions, kitWords } from './kit-options.js';

/** Which cases to run. A case must match one value of each filter that is given. */
export interface SelectionOptions {
  /** As `--suite` takes them. Default: the kit's own suite. With an empty list, only generated cases are run. */
  suites?: string[];
  /** One case to run in place of any suite, as `--case` takes it. */
  case?: string;
  /** Case ids, or globs of them. */
  tests?: string[];
  tags?: string[];
  ops?: string[];
  /** `required` or `recommended`. */
  levels?: string[];
  /** Also run the cases that another case replaces. */
  includeSuperseded?: boolean;
  /** Run every `count`th case, starting at the `index`th. */
  shard?: Shard;
  /** Adds generated cases, which are not shrunk. The seed is 1 unless given, so that every run has the same ones. */
  generated?: { count: number; seed?: number };
}

export const SELECTION_SHAPES: Shapes<SelectionOptions> = {
  suites: 'a list of strings',
  case: 'a string',
  tests: 'a list of strings',
  tags: 'a list of strings',
  ops: 'a list of strings',
  levels: 'a list of strings',
  includeSuperseded: 'true or false',
  shard: 'an object',
  generated: 'an object',
};

export interface Selection {
  /** The kit, as its own options change it. */
  kit: Kit;
  suites: Suite[];
  /** Every case that a run without filters would have. */
  all: SuiteCase[];
  cases: SuiteCase[];
  filters?: Filters;
  /** What the user asked for by name. Each needs a judged case. */
  named: NamedPart[];
}

function checkShard(shard: Shard): void {
  checkOptions(shard, { index: 'a whole number from 1', count: 'a whole number from 1' }, 'shard.');
  if (!(shard.index <= shard.count)) throw new InputError('"shard" needs an "index" from 1 to its "count"');
}

/** Throws `InputError` if one of these options is given beside `case`. */
export function checkAlone(options: object, others: readonly string[]): void {
  const other = others.find((name) => Reflect.get(options, name) !== undefined);
  if (other) throw new InputError(`--case runs one case alone, so leave out the ${other} option`);
}

async function generatedSuites(kit: Kit, generated: SelectionOptions['generated']): Promise<Suite[]> {
  if (!generated) return [];
  checkOptions(generated, { count: 'a whole number', seed: 'a whole number' }, 'generated.');
  if (!(generated.count >= 0)) throw new InputError('"generated" needs a "count"');
  const { generateSuite } = await import('../generate/suite.js');
  return [await generateSuite(kit, { seed: 1, ...generated })];
}

/** Loads the suites that the options name, and picks from them. Throws `InputError`. */
export async function selectCases(
  plainKit: Kit,
  options: SelectionOptions & { kitOptions?: KitOptions },
  notice: (message: string) => void,
): Promise<Selection> {
  const { tests, tags, ops, levels, shard, kitOptions } = options;
  if (shard) checkShard(shard);
  const kit = await configureKit(plainKit, kitOptions);
  if (options.case !== undefined) {
    checkAlone(options, ['suites', 'tests', 'tags', 'ops', 'levels', 'shard', 'generated', 'baseline']);
    const suite = inlineSuiteOf(kit, options.case);
    return { kit, suites: [suite], all: suite.cases, cases: suite.cases, named: [] };
  }
  const selecting = kit.options?.filter(({ selectsNothing }) => !selectsNothing);
  const words = kitWords({ ...kit, options: selecting }, kitOptions, 'list', 'generate');
  const given = { tests, tags, ops, levels, kit: words.length > 0 ? words : undefined };
  const filters = Object.values(given).some(Boolean) ? given : undefined;

  const loaded = options.suites?.length === 0 ? [] : await loadSuites(kit, options.suites ?? [], notice);
  const suites = [...loaded, ...(await generatedSuites(kit, options.generated))];
  const everything = suites.flatMap((suite) => suite.cases);
  const current = (cases: SuiteCase[]) => (options.includeSuperseded ? cases : withoutSuperseded(cases));
  const found = await filterCases(current(kit.select?.(everything) ?? everything), filters);
  const cases = found.picked.filter((_, index) => !shard || index % shard.count === shard.index - 1);

  const hasCaseIn = (some: readonly SuiteCase[], part: NamedPart): boolean =>
    some.some((testCase) => testCase.skip === undefined && part.includes(testCase));
  const isThisShards = (part: NamedPart): boolean => hasCaseIn(cases, part) || !hasCaseIn(found.picked, part);
  // Another filter may leave nothing of a tag or a glob, which is no surprise. For an operation it is one.
  const named = [
    ...[...found.ops, ...(kit.named ?? [])].filter(isThisShards),
    ...found.others.filter((part) => hasCaseIn(cases, part)),
  ];
  const selected = new Set(cases);
  const unreplaced = new Set(current(everything));
  const all = everything.filter((testCase) => unreplaced.has(testCase) || selected.has(testCase));
  return { kit, suites, all, cases, filters, named };
}
