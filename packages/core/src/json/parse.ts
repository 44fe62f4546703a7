import { MAX_DEPTH, parseExactly, printsBack } from './syntax.js';
import type { Json } from './value.js';

/** Skips strings, words, commas and space. The closing quote is optional so that it never has to go back. */
const FILLER = /[^"\d:[\]{}-]*(?:"[^"\\]*(?:\\.[^"\\]*)*"?[^"\d:[\]{}-]*)*/sy;
const NUMBER = /[-+.\deE]+/y;

/** The number of keys in the text, or -1 if it nests too deep or holds a number that would change. */
function keysWritten(text: string): number {
  let keys = 0;
  let depth = 0;
  for (let at = 0; at < text.length; at++) {
    FILLER.lastIndex = at;
    FILLER.test(text);
    at = FILLER.lastIndex;
    const char = text[at];
    if (char === ':') keys++;
    else if (char === ']' || char === '}') depth--;
    else if (char === '[' || char === '{') {
      if (++depth > MAX_DEPTH) return -1;
    } else if (char !== undefined) {
      NUMBER.lastIndex = at;
      if (!NUMBER.test(text) || !printsBack(text.slice(at, NUMBER.lastIndex))) return -1;
      at = NUMBER.lastIndex - 1;
    }
  }
  return keys;
}

function keysRead(container: object): number {
  const items: unknown[] = Array.isArray(container) ? container : Object.values(container);
  let keys = items === container ? 0 : items.length;
  // An index is much faster than for-of in code that has not been optimised yet.
  for (let index = 0; index < items.length; index++) {
    const item = items[index];
    if (typeof item === 'object' && item !== null) keys += keysRead(item);
  }
  return keys;
}

/** What the built-in parser gives, when a quick scan shows that it loses no digit and no repeated key. */
export function parseQuickly(text: string): Json | undefined {
  try {
    const keys = keysWritten(text);
    if (keys === -1) return undefined;
    const value: Json = JSON.parse(text);
    return keysRead([value]) === keys ? value : undefined;
  } catch {
    // Either the text is not JSON, or it has more escapes in a row than a regular expression can follow.
    return undefined;
  }
}

/** Parses JSON and loses nothing. Throws `JsonSyntaxError`. */
export function parseJson(text: string): Json {
  return parseQuickly(text) ?? parseExactly(text);
}
