import type { Shapes } from '../run/check-options.js';
import { COMMON_SHAPES, type CommonOptions } from '../run/common-options.js';

export const DEFAULT_RUNS = 2000;
export const DEFAULT_SHRINK_TIME = 5000;

export interface RunFuzzOptions extends Omit<CommonOptions, 'jobs'> {
  /** The same seed and kit version give the same cases. Default: a random one, which the report holds. */
  seed?: number;
  /** How many distinct cases to judge. Default: 2000, or no limit if `time` is given. */
  runs?: number;
  /** Milliseconds for the whole run. */
  time?: number;
  /** Milliseconds for shrinking one failure. Default: 5000. */
  shrinkTime?: number;
  /** The names of the generators to use. Default: all. */
  generators?: string[];
  /** A folder with a suite, to which the findings are added. */
  save?: string;
  /** Gets the numbers of judged cases and of findings, after each case. */
  onProgress?(runs: number, findings: number): void;
}

const { jobs: _, ...shared } = COMMON_SHAPES;

export const RUN_FUZZ_SHAPES: Shapes<RunFuzzOptions> = {
  ...shared,
  seed: 'a whole number',
  runs: 'a whole number from 1',
  time: 'a positive number',
  shrinkTime: 'a positive number',
  generators: 'a list of strings',
  save: 'a string',
  onProgress: 'a function',
};
