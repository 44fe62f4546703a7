import type { Model } from '../reference/model.js';
import { type ByteComparison, showValue } from './bytes.js';

const BYTES_PER_LINE = 8;
/** A longer dump shows only the lines around each mismatch. */
const MAX_LINES = 60;

/** Each mismatch, over a hex dump of the actual bytes with one field to a line and a `>` where it is wrong. */
export function explainMismatches(
  model: Model,
  actual: Buffer,
  { mismatches, spans }: ByteComparison,
): string {
  const mapped = spans.reduce((end, { offset, size }) => Math.max(end, offset + size), 0);
  const labelled = spans.map((span) => ({
    ...span,
    label: span.role === 'padding' ? 'padding' : `${span.path} = ${showValue(span, model)}`,
  }));
  const rest = { offset: mapped, size: actual.length - mapped, label: 'not part of a whole message' };
  const rows = [...labelled, rest].flatMap(({ offset, size, label }) => {
    const wrong = mismatches.some(
      (other) => other.offset < offset + size && offset < other.offset + other.size,
    );
    return Array.from({ length: Math.min(4, Math.ceil(size / BYTES_PER_LINE)) }, (_, line) => {
      const start = offset + line * BYTES_PER_LINE;
      const hex = actual
        .toString('hex', start, Math.min(start + BYTES_PER_LINE, offset + size))
        .replace(/..\B/g, '$& ');
      const note =
        line === 0 ? label : line === 3 && size > 4 * BYTES_PER_LINE ? `… ${size} bytes in all` : '';
      return {
        wrong,
        text: `${wrong ? '>' : ' '} ${String(start).padStart(5)}  ${hex.padEnd(3 * BYTES_PER_LINE)} ${note}`.trimEnd(),
      };
    });
  });
  const isNear = (index: number): boolean =>
    rows.length <= MAX_LINES || rows.slice(Math.max(0, index - 2), index + 3).some(({ wrong }) => wrong);
  const shown = rows.flatMap(({ text }, index) =>
    isNear(index) ? text : index === 0 || isNear(index - 1) ? '      …' : [],
  );
  return [...mismatches.map(({ text }) => text), '', ' offset  bytes', ...shown].join('\n');
}
