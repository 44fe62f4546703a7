import { hash } from 'node:crypto';
import { CacheDigestError, quote } from './error.js';

/** What RFC 3986 allows nowhere in a URI. A `%` is taken to start an escape. */
const NOT_IN_URI = /[^!#-;=?-[\]_a-z~]/;
const RUNS_NOT_IN_URI = new RegExp(`${NOT_IN_URI.source}+`, 'g');
const ENTITY_TAG = /^(?:W\/)?"[!#-~]*"$/;

/** The URI as it is hashed: itself, unless it holds characters that need percent-encoding. */
export function asciiUri(uri: string): string {
  if (typeof uri !== 'string' || uri === '') {
    throw new CacheDigestError(`expected a URI as a non-empty string, found ${quote(uri)}`);
  }
  if (!NOT_IN_URI.test(uri)) return uri;
  if (!uri.isWellFormed()) throw new CacheDigestError(`the URI ${quote(uri)} holds a lone surrogate`);
  return uri.replace(RUNS_NOT_IN_URI, encodeURIComponent);
}

/** The SHA-256 of a URI and its ETag, one character to a byte: Node makes that far faster than a buffer. */
export function sha256Of(uri: string, etag?: string | null): string {
  if (etag === undefined || etag === null) return hash('sha256', asciiUri(uri), 'binary');
  if (!ENTITY_TAG.test(etag)) {
    throw new CacheDigestError(
      `expected an ASCII ETag with its quotes, such as "v1" or W/"v1", found ${quote(etag)}`,
    );
  }
  return hash('sha256', asciiUri(uri) + etag, 'binary');
}

/** The draft's hash-value: the top `width` bits of the SHA-256. */
export function keyOf(width: number, uri: string, etag?: string | null): bigint {
  return Buffer.from(sha256Of(uri, etag), 'binary').readBigUInt64BE() >> BigInt(64 - width);
}
