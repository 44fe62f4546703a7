import type { RunSuiteOptions } from '@conformkit/core';
import { selectCases } from '@conformkit/core/internal';
import { notice } from '../terminal/status.js';
import type { Context } from './context.js';
import type { SelectionOptions } from './options.js';

/** Converts the flags that select cases to core's options. */
export function selectionOf({ kitOptions }: Context, flags: SelectionOptions): RunSuiteOptions {
  const { suite, test, tag, op, level, shard, includeSuperseded } = flags;
  return {
    suites: suite,
    tests: test,
    tags: tag,
    ops: op,
    levels: level,
    shard,
    includeSuperseded,
    kitOptions,
  };
}

/** Loads the suites that the flags name, and picks from them. */
export function select(context: Context, flags: SelectionOptions): ReturnType<typeof selectCases> {
  return selectCases(context.kit, selectionOf(context, flags), notice);
}
