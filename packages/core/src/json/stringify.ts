import { ExactNumber } from './value.js';

/** A long generated array repeats a few objects, so each is written once. */
function writeItems(items: readonly unknown[], writeItem: (item: unknown) => string): string {
  if (items.length < 100) return Array.from(items, writeItem).join();
  const written = new Map<unknown, string>();
  const texts: string[] = [];
  for (const item of items) {
    let text = written.get(item);
    if (text === undefined) {
      text = writeItem(item);
      written.set(item, text);
    }
    texts.push(text);
  }
  return texts.join();
}

function write(value: unknown, step: string, margin: string, sortKeys: boolean): string {
  if (value instanceof ExactNumber) return value.text;
  if (typeof value !== 'object' || value === null) return JSON.stringify(value) ?? 'null';
  const inner = margin + step;
  const gap = step && `\n${inner}`;
  const isArray = Array.isArray(value);
  let body = '';
  if (isArray) {
    body = writeItems(value, (item) => gap + write(item, step, inner, sortKeys));
  } else {
    for (const key of sortKeys ? Object.keys(value).sort() : Object.keys(value)) {
      const item: unknown = Reflect.get(value, key);
      if (item === undefined) continue;
      body += `${body && ','}${gap}${JSON.stringify(key)}:${step && ' '}${write(item, step, inner, sortKeys)}`;
    }
  }
  if (step && body) body += `\n${margin}`;
  return isArray ? `[${body}]` : `{${body}}`;
}

function holdsExactNumber(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return value instanceof ExactNumber || Object.values(value).some(holdsExactNumber);
}

/** Like `JSON.stringify`, but an `ExactNumber` is written with all its digits. */
export function stringifyJson(value: unknown, indent = 0): string {
  // The built-in writer is several times faster.
  if (!holdsExactNumber(value)) return JSON.stringify(value, null, indent);
  return write(value, ' '.repeat(indent), '', false);
}

/** The same with sorted keys, for hashing and for diffs. */
export function stringifySorted(value: unknown, indent = 0): string {
  return write(value, ' '.repeat(indent), '', true);
}
