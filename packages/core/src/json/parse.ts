import { MAX_DEPTH, parseExactly, printsBack } from './syntax.js';
import type { Json } from './value.js';

const QUOTE = 0x22;
const BACKSLASH = 0x5c;
const NUMBER = /[-+.\deE]+/y;

function endOfString(text: string, start: number): number {
  for (let end = text.indexOf('"', start + 1); end !== -1; end = text.indexOf('"', end + 1)) {
    let backslashes = 0;
    while (text.charCodeAt(end - 1 - backslashes) === BACKSLASH) backslashes++;
    if (backslashes % 2 === 0) return end;
  }
  return text.length;
}

/** The number of keys in the text, or -1 if it nests too deep or holds a number that would change. */
function keysWritten(text: string): number {
  let keys = 0;
  let depth = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code <= 0x20) continue;
    if (code === QUOTE) at = endOfString(text, at);
    else if (code === 0x3a) keys++;
    else if (code === 0x5d || code === 0x7d) depth--;
    else if (code === 0x5b || code === 0x7b) {
      if (++depth > MAX_DEPTH) return -1;
    } else if (code === 0x2d || (code >= 0x30 && code <= 0x39)) {
      NUMBER.lastIndex = at;
      NUMBER.test(text);
      if (!printsBack(text.slice(at, NUMBER.lastIndex))) return -1;
      at = NUMBER.lastIndex - 1;
    }
  }
  return keys;
}

function keysRead(value: unknown): number {
  if (typeof value !== 'object' || value === null) return 0;
  const items = Object.values(value);
  let keys = Array.isArray(value) ? 0 : items.length;
  for (const item of items) keys += keysRead(item);
  return keys;
}

/** What the built-in parser gives, when a quick scan shows that it loses no digit and no repeated key. */
export function parseQuickly(text: string): Json | undefined {
  const keys = keysWritten(text);
  if (keys === -1) return undefined;
  try {
    const value: Json = JSON.parse(text);
    return keysRead(value) === keys ? value : undefined;
  } catch {
    return undefined;
  }
}

/** Parses JSON and loses nothing. Throws `JsonSyntaxError`. */
export function parseJson(text: string): Json {
  return parseQuickly(text) ?? parseExactly(text);
}
