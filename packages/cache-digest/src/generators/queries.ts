import type { GeneratedCase } from '@conformkit/core';
import { type Arbitrary, constantFrom, oneof, record } from 'fast-check';
import { type Cache, type Entry, keysOf, neighboursOf, sizeOf, textOf, traitsOf, uriOf } from './cache.js';
import { plainCaches, unusualCaches, validatorCaches } from './cache-arbitraries.js';
import { ascending, hashValue, render } from './model.js';
import { ShrinkingArbitrary } from './shrinking.js';

/** What replaces the queried key in the digest. A key that is one bit off catches comparing too few bits. */
const REPLACEMENTS = {
  'its key': (key: bigint) => [key],
  'only the keys of other URIs': () => [],
  'its key with the lowest bit changed': (key: bigint) => [key ^ 1n],
  'its key with the highest bit changed': (key: bigint, width: number) => [key ^ (1n << BigInt(width - 1))],
};

interface Query {
  /** The first entry is the one asked about. */
  cache: Cache;
  replacement: keyof typeof REPLACEMENTS;
}

function caseOf({ cache, replacement }: Query): GeneratedCase {
  const keySet = keysOf(cache);
  const { nbits, pbits } = keySet;
  const entry = cache.entries[0] as Entry;
  const key = hashValue(textOf(cache, entry), nbits + pbits);
  const changed = [
    ...keySet.keys.filter((other) => other !== key),
    ...REPLACEMENTS[replacement](key, nbits + pbits),
  ];
  // The draft has no digest without a key, and keys of no bits cannot differ.
  const isChanged = changed.length > 0 && nbits + pbits > 0;
  const keys = isChanged ? ascending(changed) : keySet.keys;
  const { hex, traits } = render({ nbits, pbits, keys });
  return {
    description: `A query for a URI, in a digest that holds ${isChanged ? replacement : 'its key'}.`,
    op: 'contains',
    input: { digest: hex, uri: uriOf(cache, entry), ...(entry.etag && { etag: entry.etag }) },
    expected: keys.includes(key),
    specRef: 'cache-digest-02 2.2.1',
    traits: [...traits, ...traitsOf(cache, keySet)],
  };
}

export const queries: Arbitrary<GeneratedCase> = new ShrinkingArbitrary<Query>(
  record({
    cache: oneof(plainCaches, plainCaches, unusualCaches, validatorCaches),
    replacement: constantFrom('its key', 'its key', ...(Object.keys(REPLACEMENTS) as Query['replacement'][])),
  }),
  {
    caseOf,
    size: ({ cache }) => sizeOf(cache),
    *neighbours({ cache, replacement }) {
      for (const neighbour of neighboursOf(cache)) yield { cache: neighbour, replacement };
    },
  },
);
