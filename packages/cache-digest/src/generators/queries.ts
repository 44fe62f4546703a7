import type { GeneratedCase } from '@conformkit/core';
import { type Arbitrary, constant, constantFrom, integer, oneof, record, shuffledSubarray } from 'fast-check';
import {
  type Cache,
  type Entry,
  keysOf,
  neighboursOf,
  ORIGIN,
  sizeOf,
  textOf,
  traitsOf,
  uriOf,
} from './cache.js';
import { LOW_PATHS, plainCaches, unusualCaches, validatorCaches } from './cache-arbitraries.js';
import { ascending, hashValue, render } from './model.js';
import { ShrinkingArbitrary } from './shrinking.js';

/** What replaces the queried key in the digest. A key that is one bit off catches comparing too few bits. */
const REPLACEMENTS = {
  'its key': (key: bigint) => [key],
  'only the keys of other URIs': () => [],
  'its key with the lowest bit changed': (key: bigint) => [key ^ 1n],
  'its key with a middle bit changed': (key: bigint, width: number) => [key ^ (1n << BigInt(width >> 1))],
  'its key and both neighbours': (key: bigint) => [key - 1n, key, key + 1n],
  'only the neighbours of its key': (key: bigint) => [key - 1n, key + 1n],
  'its key with the highest bit changed': (key: bigint, width: number) => [key ^ (1n << BigInt(width - 1))],
};

interface Query {
  /** The first entry is the one asked about. */
  cache: Cache;
  replacement: keyof typeof REPLACEMENTS;
  /** The log2(N) of a far larger cache, of which these are the lowest keys. */
  largeN?: number;
}

/** Above this, a run of zeros would make the digest too large. */
const MAX_QUOTIENT = 2n ** 16n;

function caseOf({ cache, replacement, largeN }: Query): GeneratedCase {
  const keySet = keysOf(cache);
  const { pbits } = keySet;
  const nbits = largeN ?? keySet.nbits;
  const own = ascending(cache.entries.map((each) => hashValue(textOf(cache, each), nbits + pbits)));
  const entry = cache.entries[0] as Entry;
  const key = hashValue(textOf(cache, entry), nbits + pbits);
  const changed = [
    ...own.filter((other) => other !== key),
    ...REPLACEMENTS[replacement](key, nbits + pbits),
  ].filter(
    (other) => other >= 0n && other >> BigInt(pbits) < 2 ** nbits && other >> BigInt(pbits) < MAX_QUOTIENT,
  );
  // The draft has no digest without a key, and keys of no bits cannot differ.
  const isChanged = changed.length > 0 && nbits + pbits > 0;
  const keys = isChanged ? ascending(changed) : own;
  const { hex, traits } = render({ nbits, pbits, keys });
  return {
    description: `A query for a URI, in a digest that holds ${isChanged ? replacement : 'its key'}.`,
    op: 'contains',
    input: { digest: hex, uri: uriOf(cache, entry), ...(entry.etag && { etag: entry.etag }) },
    expected: keys.includes(key),
    specRef: 'cache-digest-02 2.2.1',
    // No real digest has so large an N with so few keys, and a decoder may limit N.
    ...(largeN && { mayReject: true }),
    traits: [...traits, ...traitsOf(cache, keySet), ...(largeN ? ['large-n'] : [])],
  };
}

const replacement = constantFrom(
  'its key',
  'its key',
  ...(Object.keys(REPLACEMENTS) as Query['replacement'][]),
);

/** With narrow keys, hashing the wrong text matches by chance, and one bug would give several findings. */
const withWideKeys = (caches: Arbitrary<Cache>): Arbitrary<Cache> =>
  caches.filter(({ pbits }) => pbits >= 12);

const ordinary = record({
  cache: oneof(plainCaches, plainCaches, withWideKeys(unusualCaches), withWideKeys(validatorCaches)),
  replacement,
});

/** Keys of up to 62 bits, which no list of a sensible length gives. */
const widest = record({
  cache: record({
    pbits: integer({ min: 20, max: 31 }),
    origin: constant(ORIGIN),
    entries: shuffledSubarray(LOW_PATHS, { minLength: 1, maxLength: 2 }).map((paths) =>
      paths.map((path) => ({ path })),
    ),
  }),
  replacement,
  largeN: integer({ min: 13, max: 31 }),
});

export const queries: Arbitrary<GeneratedCase> = new ShrinkingArbitrary<Query>(
  oneof({ arbitrary: ordinary, weight: 7 }, { arbitrary: widest, weight: 1 }),
  {
    caseOf,
    size: ({ cache, largeN = 0 }) => sizeOf(cache) + largeN,
    *neighbours({ cache, replacement, largeN }) {
      for (const neighbour of neighboursOf(cache)) yield { cache: neighbour, replacement };
      if (largeN === undefined) return;
      yield { cache: { ...cache, entries: cache.entries.slice(0, 1) }, replacement, largeN };
      if (largeN > 13) yield { cache, replacement, largeN: largeN - 1 };
    },
  },
);
