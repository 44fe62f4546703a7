import type { RunFuzzOptions } from '@conformkit/core';
import { optionWords } from '@conformkit/core/internal';
import { interruptSignal } from '../terminal/interrupt.js';
import { notice } from '../terminal/status.js';
import type { TargetOptions, VerdictOptions } from './options.js';

/** Converts the flags for the implementation and the verdict to core's options. */
export function targetOf(flags: TargetOptions & VerdictOptions) {
  const { driver, module, exec, timeout, startTimeout } = flags;
  const { strict, failUnsupported, baseline, updateBaseline } = flags;
  return {
    driver,
    module,
    exec,
    timeout,
    startTimeout,
    strict,
    failUnsupported,
    baseline,
    updateBaseline,
    onTrace: flags.trace ? notice : undefined,
    onNotice: notice,
    signal: interruptSignal(),
  } satisfies RunFuzzOptions;
}

/** The arguments that select the same implementation in a rerun command. */
export function targetWords({ driver, module, exec, timeout, startTimeout }: TargetOptions): string[] {
  return [
    ...optionWords('--driver', driver),
    ...optionWords('--module', module),
    ...optionWords('--exec', exec),
    ...optionWords('--timeout', timeout),
    ...optionWords('--start-timeout', startTimeout),
  ];
}
