import type { Kit } from '../model/kit.js';
import type { Report } from '../model/report.js';
import type { RunCrosscheckOptions } from './options.js';

/**
 * Puts the same inputs to two implementations and reduces each disagreement, as the `crosscheck` command does. The
 * report's results start with the findings. It rejects with `InputError` if the run cannot start.
 */
export async function runCrosscheck(kit: Kit, options: RunCrosscheckOptions = {}): Promise<Report> {
  // Loaded here, since fast-check would slow down the start of every other command.
  const { crosscheck } = await import('./crosscheck.js');
  return crosscheck(kit, options);
}
