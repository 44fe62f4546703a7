import { type Report, writeAtomically } from '@conformkit/core/internal';
import { prettySummary } from '../reporters/pretty.js';
import type { Style } from '../reporters/style.js';
import { coloursFor } from '../terminal/colours.js';
import { notice } from '../terminal/status.js';
import type { OutputOptions } from './options.js';
import { REPORTERS } from './reporter-table.js';

export function emit(text: string | Uint8Array, out: string | undefined): void {
  if (out === undefined) process.stdout.write(text);
  else writeAtomically(out, text);
}

export function styleFor({ out, verbose = false }: OutputOptions): Style {
  return { colours: coloursFor(out === undefined ? process.stdout : undefined), verbose };
}

/** Writes a report where the options say. One that goes to a file leaves its summary on standard error. */
export function emitReport(report: Report, options: OutputOptions): void {
  const { reporter, out } = options;
  emit(REPORTERS[reporter](report, styleFor(options)), out);
  if (out !== undefined) process.stderr.write(prettySummary(report, coloursFor(process.stderr)));
  if (report.incomplete?.cause === 'driver') notice(`error: ${report.incomplete.message}`);
}
