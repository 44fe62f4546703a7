import { InputError, type Place, readText } from '@conformkit/core';
import { attempt } from '../domain/attempt.js';
import { quote } from '../reference/error.js';
import { sha256Of } from '../reference/key.js';

export interface Entry {
  uri: string;
  etag: string | null;
}

/** Reads `URI` or `URI ETAG`. */
export function entryOf(text: string, place?: Place): Entry {
  const [uri = '', etag = null, ...rest] = text.trim().split(/[ \t]+/);
  if (!/^[a-z][a-z0-9+.-]*:/i.test(uri)) {
    const hint = place ? '' : '; to read a file, use --file';
    throw new InputError(
      `expected an absolute URI such as https://example.com/a.css, found ${quote(text)}${hint}`,
      place,
    );
  }
  if (rest.length > 0 || (etag !== null && !etag.includes('"'))) {
    throw new InputError(
      `expected a URI and an optional ETag in double quotes, found ${quote(text)}; write a space in a URI as %20`,
      place,
    );
  }
  const hashed = attempt(() => sha256Of(uri, etag));
  if (!hashed.ok) throw new InputError(hashed.problem, place);
  return { uri, etag };
}

/** One entry to a line. Blank lines and those that start with `#` are left out. */
export function readEntries(file: string): Entry[] {
  return readText(file)
    .split(/\r\n?|\n/)
    .flatMap((text, index) => (/^\s*(#|$)/.test(text) ? [] : [entryOf(text, { file, line: index + 1 })]));
}
