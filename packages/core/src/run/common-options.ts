import type { BaselineOptions } from '../baseline/file.js';
import type { Description, ImplementationOptions } from '../implementations/implementation.js';
import { type Report, type Result, summarise } from '../model/report.js';
import type { Shapes } from './check-options.js';
import type { KitOptions } from './kit-options.js';

/** What `runSuite` and `runFuzz` both take. */
export interface CommonOptions extends ImplementationOptions, BaselineOptions {
  /** The kit's own options, such as `{ exercise: ['leap'] }`. */
  kitOptions?: KitOptions;
  /** Fail on a wrong answer to a recommended case. */
  strict?: boolean;
  /** Fail on an unsupported case within what the implementation claims. */
  failUnsupported?: boolean;
  /** How many copies of the implementation run at once. The results do not depend on it. Default: 1. */
  jobs?: number;
  /** Ends the run early. The report then holds what had finished, and no verdict. */
  signal?: AbortSignal;
  /** Gets the messages that the command prints on standard error. Default: `console.warn`. */
  onNotice?(message: string): void;
}

export const COMMON_SHAPES: Shapes<CommonOptions> = {
  driver: 'a string',
  module: 'a string',
  exec: 'a string',
  functions: 'an object',
  timeout: 'a number of milliseconds from 1 to 2147483647',
  startTimeout: 'a number of milliseconds from 1 to 2147483647',
  onTrace: 'a function',
  baseline: 'a string',
  updateBaseline: 'true or false',
  kitOptions: 'an object',
  strict: 'true or false',
  failUnsupported: 'true or false',
  jobs: 'a whole number from 1',
  signal: 'an object',
  onNotice: 'a function',
};

/** Marks an unsupported case that `failUnsupported` forbids. */
export function requireSupport(result: Result, { failUnsupported }: CommonOptions): Result {
  const isForbidden = failUnsupported && result.status === 'unsupported' && !result.unclaimed;
  return isForbidden ? { ...result, unexpected: true } : result;
}

type RunDetails = Omit<Report, 'reportVersion' | 'implementation' | 'strict' | 'summary'>;

export function reportOf(
  { name, version }: Description,
  { strict = false, failUnsupported }: CommonOptions,
  { kit, results, ...details }: RunDetails,
): Report {
  return {
    reportVersion: 1,
    kit,
    implementation: { name, version },
    strict,
    failUnsupported: failUnsupported || undefined,
    ...details,
    summary: summarise(results),
    results,
  };
}
