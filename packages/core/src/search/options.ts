import type { Kit } from '../model/kit.js';
import type { Shapes } from '../run/check-options.js';
import { COMMON_SHAPES, type CommonOptions } from '../run/common-options.js';

export const defaultRunsOf = (kit: Kit): number => kit.defaultRuns ?? 2000;
/** A user's file takes longer to reduce than a generated case. */
export const DEFAULT_SHRINK_TIMES = { fuzz: 5000, crosscheck: 120_000 };

/** The least default where each step may need a `prepare` request. */
export const PREPARED_SHRINK_TIME = 30_000;
/** All such steps of a run together may take this many times the time for one failure. */
export const PREPARE_TIME_FACTOR = 3;

/** What `runFuzz` and `runCrosscheck` both take. */
export interface SearchOptions extends CommonOptions {
  /** The same seed and kit version give the same cases. Default: a random one, which the report holds. */
  seed?: number;
  /** How many generated cases to judge. Default: the kit's, usually 2000, or no limit if `time` is given. */
  runs?: number;
  /** Milliseconds for the whole run. */
  time?: number;
  /** Milliseconds for shrinking one failure. Default: 5000 for `runFuzz` (30000 with `prepare`), and 120000 for `runCrosscheck`. */
  shrinkTime?: number;
  /** The names of the generators to use. Default: all. */
  generators?: string[];
  /** A folder with a suite, to which the findings are added. */
  save?: string;
  /** Gets the numbers of judged cases, of findings, and of steps in the failure that is being shrunk, if any. */
  onProgress?(runs: number, findings: number, shrinkSteps: number): void;
}

export const SEARCH_SHAPES: Shapes<SearchOptions> = {
  ...COMMON_SHAPES,
  seed: 'a whole number',
  runs: 'a whole number from 1',
  time: 'a positive number',
  shrinkTime: 'a positive number',
  generators: 'a list of strings',
  save: 'a string',
  onProgress: 'a function',
};

export function runsOf(kit: Kit, { runs, time }: SearchOptions): number {
  return runs ?? (time === undefined ? defaultRunsOf(kit) : Infinity);
}
