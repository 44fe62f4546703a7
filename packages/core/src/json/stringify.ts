import { ExactNumber, rounded } from './value.js';

function write(value: unknown, step: string, margin: string, sortKeys: boolean): string {
  if (value instanceof ExactNumber) return value.text;
  if (typeof value !== 'object' || value === null) return JSON.stringify(value) ?? 'null';
  const inner = margin + step;
  let items: string[];
  if (Array.isArray(value)) {
    items = value.map((item) => write(item, step, inner, sortKeys));
  } else {
    const entries = Object.entries(value).filter(([, item]) => item !== undefined);
    if (sortKeys) entries.sort(([a], [b]) => (a < b ? -1 : 1));
    const colon = step ? ': ' : ':';
    items = entries.map(([key, item]) => JSON.stringify(key) + colon + write(item, step, inner, sortKeys));
  }
  const body =
    step && items.length > 0 ? `\n${inner}${items.join(`,\n${inner}`)}\n${margin}` : items.join(',');
  return Array.isArray(value) ? `[${body}]` : `{${body}}`;
}

/** Like `JSON.stringify`, but an `ExactNumber` is written with all its digits. */
export function stringifyJson(value: unknown, indent = 0): string {
  const before = rounded.count;
  const text = JSON.stringify(value, null, indent);
  return rounded.count === before ? text : write(value, ' '.repeat(indent), '', false);
}

/** The same with sorted keys, for hashing and for diffs. */
export function stringifySorted(value: unknown, indent = 0): string {
  return write(value, ' '.repeat(indent), '', true);
}
