import type { Model } from '../reference/model.js';
import { type ByteComparison, type Mismatch, showValue } from './bytes.js';
import { endOf } from './spans.js';

const BYTES_PER_LINE = 8;
const MAX_LINES_PER_FIELD = 4;
/** A longer dump shows only the lines around each mismatch. */
const MAX_LINES = 60;

/** Some bytes, and what the dump says beside them. */
interface Region {
  offset: number;
  size: number;
  label(): string;
}

interface Line {
  /** Most lines of a long dump are never shown. */
  text(): string;
  isWrong: boolean;
}

function linesOf({ offset, size, label }: Region, bytes: Buffer, mismatches: readonly Mismatch[]): Line[] {
  const end = offset + size;
  const isWrong = mismatches.some((other) => other.offset < end && offset < other.offset + other.size);
  const marker = isWrong ? '>' : ' ';
  const needed = Math.ceil(size / BYTES_PER_LINE);
  function textOf(line: number): string {
    const notes = [label()];
    if (needed > MAX_LINES_PER_FIELD) notes[MAX_LINES_PER_FIELD - 1] = `… ${size} bytes in all`;
    const start = offset + line * BYTES_PER_LINE;
    const hex = bytes.toString('hex', start, Math.min(start + BYTES_PER_LINE, end));
    const spaced = hex.replace(/..\B/g, '$& ').padEnd(3 * BYTES_PER_LINE);
    return `${marker} ${String(start).padStart(5)}  ${spaced} ${notes[line] ?? ''}`.trimEnd();
  }
  const length = Math.min(needed, MAX_LINES_PER_FIELD);
  return Array.from({ length }, (_, line) => ({ isWrong, text: () => textOf(line) }));
}

/** In a long dump, each run of lines that are far from any mismatch becomes one `…`. */
function shortened(lines: readonly Line[]): string[] {
  if (lines.length <= MAX_LINES) return lines.map(({ text }) => text());
  const isNearMismatch = (index: number): boolean =>
    lines.slice(Math.max(0, index - 2), index + 3).some(({ isWrong }) => isWrong);
  const shown: string[] = [];
  for (const [index, { text }] of lines.entries()) {
    if (isNearMismatch(index)) shown.push(text());
    else if (index === 0 || isNearMismatch(index - 1)) shown.push('      …');
  }
  return shown;
}

/** Lists the mismatches, followed by a hex dump of the actual bytes with a `>` beside each wrong field. */
export function explainMismatches(
  model: Model,
  actual: Buffer,
  { mismatches, spans }: ByteComparison,
): string {
  const regions = spans.map((span): Region => {
    if (span.role === 'padding') return { ...span, label: () => 'padding' };
    return { ...span, label: () => `${span.path} = ${showValue(span, model)}` };
  });
  const end = endOf(spans);
  regions.push({ offset: end, size: actual.length - end, label: () => 'not part of a whole message' });
  const lines = regions.flatMap((region) => linesOf(region, actual, mismatches));
  return [...mismatches.map(({ text }) => text), '', ' offset  bytes', ...shortened(lines)].join('\n');
}
