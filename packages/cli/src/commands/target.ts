import type { Kit } from '@conformkit/core';
import { type Implementation, implementationFactory } from '@conformkit/core/internal';
import { notice } from '../terminal/status.js';
import { DEFAULT_TIMEOUT, type TargetOptions } from './options.js';

/** Makes instances of the implementation that the options name. */
export function targetOf(kit: Kit, options: TargetOptions): () => Implementation {
  const {
    driver,
    module,
    exec,
    timeout = DEFAULT_TIMEOUT,
    startTimeout = Math.max(timeout, DEFAULT_TIMEOUT),
  } = options;
  return implementationFactory(kit, {
    driver,
    module,
    exec,
    timeout,
    startTimeout,
    trace: options.trace ? notice : undefined,
  });
}

/** An option and its value as words, joined where the value could be taken for an option. */
export function optionWords(flag: string, value: string | number | undefined): string[] {
  if (value === undefined) return [];
  return String(value).startsWith('-') ? [`${flag}=${value}`] : [flag, String(value)];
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
