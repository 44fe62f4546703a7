import { readCodes, readParameters } from './codes.js';
import { keyOf } from './key.js';

/** A decoded Digest-Value. */
export interface Digest {
  /** log2(N). */
  nbits: number;
  /** log2(P). */
  pbits: number;
  /** The truncated hashes, ascending. Each is `nbits + pbits` bits wide. */
  keys: BigUint64Array;
}

/** Decodes a Digest-Value, in time and memory that follow its length, whatever N it claims. Throws `CacheDigestError`. */
export function decode(digest: Uint8Array): Digest {
  const { nbits, pbits } = readParameters(digest);
  let keys = new BigUint64Array(16);
  let count = 0;
  for (const { key } of readCodes(digest)) {
    if (count === keys.length) {
      const full = keys;
      keys = new BigUint64Array(count * 2);
      keys.set(full);
    }
    keys[count++] = key;
  }
  return { nbits, pbits, keys: keys.slice(0, count) };
}

/**
 * Whether a digest has a match for a URI. Give the ETag only if the digest has validators. For many queries,
 * decode the digest once. Throws `CacheDigestError`.
 */
export function contains(digest: Digest | Uint8Array, uri: string, etag?: string | null): boolean {
  const { nbits, pbits, keys } = isDecoded(digest) ? digest : decode(digest);
  const wanted = keyOf(nbits + pbits, uri, etag);
  let low = 0;
  for (let high = keys.length; low < high; ) {
    const middle = Math.floor((low + high) / 2);
    if ((keys[middle] as bigint) < wanted) low = middle + 1;
    else high = middle;
  }
  return keys[low] === wanted;
}

function isDecoded(digest: Digest | Uint8Array): digest is Digest {
  return digest?.keys instanceof BigUint64Array;
}
