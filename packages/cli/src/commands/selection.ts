import {
  type Filters,
  loadSuites,
  type Suite,
  type SuiteCase,
  selectCases,
  withoutSuperseded,
} from '@conformkit/core/internal';
import { notice } from '../terminal/status.js';
import type { Context } from './context.js';
import type { SelectionOptions } from './options.js';

export interface Selection {
  suites: Suite[];
  filters?: Filters;
  cases: SuiteCase[];
}

/** Loads the suites that the options name, and picks from them. */
export async function select({ kit, kitWords }: Context, options: SelectionOptions): Promise<Selection> {
  const { test, tag, op, level } = options;
  const words = kitWords('list');
  const given = { tests: test, tags: tag, ops: op, levels: level, kit: words.length > 0 ? words : undefined };
  const filters = Object.values(given).some(Boolean) ? given : undefined;
  const suites = await loadSuites(kit, options.suite ?? [], notice);
  const all = suites.flatMap((suite) => suite.cases);
  const narrowed = kit.select?.(all) ?? all;
  const current = options.includeSuperseded ? narrowed : withoutSuperseded(narrowed);
  return { suites, filters, cases: await selectCases(current, filters, options.shard) };
}
