import type { RunFuzzOptions } from '@conformkit/core';
import { optionWords } from '@conformkit/core/internal';
import { interruptSignal } from '../terminal/interrupt.js';
import { notice } from '../terminal/status.js';
import type { TargetOptions, VerdictOptions } from './options.js';

/** The flags that name an implementation and say how to judge it, as core names them. */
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

/** The words that name the same implementation in another command. */
export function targetWords({ driver, module, exec, timeout, startTimeout }: TargetOptions): string[] {
  return [
    ...optionWords('--driver', driver),
    ...optionWords('--module', module),
    ...optionWords('--exec', exec),
    ...optionWords('--timeout', timeout),
    ...optionWords('--start-timeout', startTimeout),
  ];
}
