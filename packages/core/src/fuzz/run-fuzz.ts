import type { Kit } from '../model/kit.js';
import type { Report } from '../model/report.js';
import type { SearchOptions } from '../search/options.js';

export interface RunFuzzOptions extends SearchOptions {}

/**
 * Runs generated cases against an implementation and shrinks the failures, as the `fuzz` command does. The report's
 * results start with the findings, one for each bug. It rejects with `InputError` if the run cannot start.
 */
export async function runFuzz(kit: Kit, options: RunFuzzOptions = {}): Promise<Report> {
  // Loaded here, since fast-check would slow down the start of every other command.
  const { fuzz } = await import('./fuzz.js');
  return fuzz(kit, options);
}
