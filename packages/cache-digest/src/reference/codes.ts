import { findOne, readBits } from './bits.js';
import { CacheDigestError, checkBytes } from './error.js';

/** The two fields that start a digest take this many bits. */
export const PARAMETER_BITS = 10;

/** One Golomb-Rice code: the bits from `start` up to `end`, and what they mean. */
export interface Code {
  start: number;
  end: number;
  quotient: number;
  remainder: number;
  key: bigint;
}

export function readParameters(digest: Uint8Array): { nbits: number; pbits: number } {
  checkBytes(digest, 'the digest');
  if (digest.length < 2) {
    throw new CacheDigestError(
      `the digest is truncated: log2(N) and log2(P) take ${PARAMETER_BITS} bits, and it has ${digest.length * 8}`,
    );
  }
  return { nbits: readBits(digest, 0, 5), pbits: readBits(digest, 5, 5) };
}

/** Yields each code in turn, and throws on reaching a mistake. */
export function* readCodes(digest: Uint8Array): Generator<Code, void> {
  const { nbits, pbits } = readParameters(digest);
  const length = digest.length * 8;
  const shift = BigInt(pbits);
  const limit = 1n << BigInt(nbits + pbits);
  let start = PARAMETER_BITS;
  let key = -1n;
  for (let number = 1; ; number++) {
    const stop = findOne(digest, start);
    if (stop === undefined) break;
    const end = stop + 1 + pbits;
    if (end > length) {
      throw new CacheDigestError(
        `the digest is truncated: key ${number}, at bit ${start}, has ${length - stop - 1} of the ${pbits} bits of its remainder`,
      );
    }
    const quotient = stop - start;
    const remainder = readBits(digest, stop + 1, pbits);
    key += (BigInt(quotient) << shift) + BigInt(remainder + 1);
    if (key >= limit) {
      throw new CacheDigestError(
        `key ${number}, at bit ${start}, is ${key}; a key must be below N × P = ${limit}`,
      );
    }
    yield { start, end, quotient, remainder, key };
    start = end;
  }
  if (length - start > 7) {
    throw new CacheDigestError(
      `the digest is truncated or padded too far: it ends in ${length - start} zero bits from bit ${start}, and padding is at most 7`,
    );
  }
}
