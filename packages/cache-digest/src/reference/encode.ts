import { BitWriter } from './bits.js';
import { CacheDigestError, quote } from './error.js';
import { sortedKeys } from './sorted-keys.js';

/** What a digest is computed from. */
export interface DigestSource {
  /** log2(P), from 0 to 31. About one query in P is a false positive. */
  pbits: number;
  uris: readonly string[];
  /** For a digest with validators: each URI's ETag, with its quotes and any `W/`, or `null` if it has none. */
  etags?: readonly (string | null)[];
}

function check({ pbits, uris, etags }: DigestSource): void {
  if (!Number.isInteger(pbits) || pbits < 0 || pbits > 31) {
    throw new CacheDigestError(`expected pbits to be a whole number from 0 to 31, found ${quote(pbits)}`);
  }
  if (!Array.isArray(uris)) throw new CacheDigestError(`expected uris to be an array, found ${quote(uris)}`);
  if (etags && etags.length !== uris.length) {
    throw new CacheDigestError(`expected as many etags as uris (${uris.length}), found ${etags.length}`);
  }
}

/**
 * Computes a Digest-Value. N is 2 to the power of `round(log2(count))`, or 1 for no URI; repeated URIs count.
 * Throws `CacheDigestError`.
 */
export function encode(source: DigestSource): Uint8Array {
  check(source);
  const { pbits, uris, etags } = source;
  const nbits = Math.min(31, Math.round(Math.log2(Math.max(1, uris.length))));
  const { ends, offsets } = sortedKeys(nbits, pbits, uris, etags);
  // Keys are below N × P, so all quotients together are below N.
  const writer = new BitWriter(10 + 2 ** nbits + uris.length * (pbits + 1));
  writer.write((nbits << 5) | pbits, 10);

  const stopBit = 1 << pbits;
  let lastBucket = 0;
  let lastOffset = -1;
  for (let bucket = 0, index = 0; bucket < ends.length; bucket++) {
    for (const end = ends[bucket] as number; index < end; index++) {
      const offset = offsets[index] as number;
      if (bucket === lastBucket && offset === lastOffset) continue;
      const remainder = offset - lastOffset - 1;
      // A negative remainder borrows from the quotient, and its low bits are already right.
      writer.zeros(bucket - lastBucket + (remainder >> 31));
      writer.write(remainder | stopBit, pbits + 1);
      lastBucket = bucket;
      lastOffset = offset;
    }
  }
  return writer.finish();
}
