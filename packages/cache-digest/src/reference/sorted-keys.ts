import { sha256Of } from './key.js';

/**
 * Keys in ascending order. One of up to 62 bits is `bucket × P + offset`, two small integers, since making a
 * bigint for each would cost as much as hashing.
 */
export interface SortedKeys {
  /** For each of the N buckets, where its keys end in `offsets`. */
  ends: Int32Array;
  offsets: Int32Array;
}

/** Buckets hold about one key. A fuller one than this, which takes repeats or chosen URIs, gets a real sort. */
const CROWDED = 16;

function wordAt(text: string, at: number): number {
  return (
    (text.charCodeAt(at) << 24) |
    (text.charCodeAt(at + 1) << 16) |
    (text.charCodeAt(at + 2) << 8) |
    text.charCodeAt(at + 3)
  );
}

function sortRange(values: Int32Array, start: number, end: number): void {
  if (end - start > CROWDED) values.subarray(start, end).sort();
  for (let next = start + 1; next < end; next++) {
    const value = values[next] as number;
    let at = next;
    for (; at > start && (values[at - 1] as number) > value; at--) values[at] = values[at - 1] as number;
    values[at] = value;
  }
}

/** Hashes are spread evenly, so a counting sort on their top bits does nearly all the work. */
function sortByBucket(buckets: Int32Array, unsorted: Int32Array, bucketCount: number): SortedKeys {
  const ends = new Int32Array(bucketCount);
  const offsets = new Int32Array(unsorted.length);
  for (let index = 0; index < buckets.length; index++) (ends[buckets[index] as number] as number)++;
  for (let bucket = 0, start = 0; bucket < bucketCount; bucket++) {
    const size = ends[bucket] as number;
    ends[bucket] = start;
    start += size;
  }
  for (let index = 0; index < buckets.length; index++) {
    offsets[(ends[buckets[index] as number] as number)++] = unsorted[index] as number;
  }
  for (let bucket = 0, start = 0; bucket < bucketCount; bucket++) {
    const end = ends[bucket] as number;
    if (end - start > 1) sortRange(offsets, start, end);
    start = end;
  }
  return { ends, offsets };
}

export function sortedKeys(
  nbits: number,
  pbits: number,
  uris: readonly string[],
  etags?: readonly (string | null)[],
): SortedKeys {
  const buckets = new Int32Array(uris.length);
  const offsets = new Int32Array(uris.length);
  for (let index = 0; index < uris.length; index++) {
    const sha256 = sha256Of(uris[index] as string, etags?.[index]);
    const high = wordAt(sha256, 0);
    const low = nbits + pbits > 32 ? wordAt(sha256, 4) : 0;
    // Shifts count modulo 32, so one that may reach 32 takes two steps.
    buckets[index] = (high >>> 1) >>> (31 - nbits);
    offsets[index] = (((high << nbits) | ((low >>> 1) >>> (31 - nbits))) >>> 1) >>> (31 - pbits);
  }
  return sortByBucket(buckets, offsets, 2 ** nbits);
}
