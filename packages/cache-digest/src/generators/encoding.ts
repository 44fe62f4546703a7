import type { GeneratedCase } from '@conformkit/core';
import { type Arbitrary, constantFrom, integer, nat, oneof, tuple } from 'fast-check';
import { type Cache, keysOf, neighboursOf, ORIGIN, sizeOf, traitsOf, uriOf } from './cache.js';
import { render } from './model.js';
import { ShrinkingArbitrary } from './shrinking.js';

function caseOf(cache: Cache): GeneratedCase {
  const { pbits, entries } = cache;
  const keySet = keysOf(cache);
  const { hex, traits } = render(keySet);
  const uris = entries.map((entry) => uriOf(cache, entry));
  const hasValidators = entries.some(({ etag }) => etag !== undefined);
  return {
    description: `The digest of ${uris.length === 1 ? 'one URI' : `${uris.length} URIs`}, in keys of ${keySet.nbits + pbits} bits.`,
    op: 'encode',
    input: hasValidators ? { pbits, uris, etags: entries.map(({ etag }) => etag ?? null) } : { pbits, uris },
    expected: hex,
    specRef: 'cache-digest-02 2.1.1, 2.1.2',
    traits: [...traits, ...traitsOf(cache, keySet)],
  };
}

export function encodings(caches: Arbitrary<Cache>): Arbitrary<GeneratedCase> {
  return new ShrinkingArbitrary(caches, { caseOf, neighbours: neighboursOf, size: sizeOf });
}

export const excessivePbits: Arbitrary<GeneratedCase> = tuple(
  oneof(integer({ min: 32, max: 64 }), constantFrom(32, 255, 256, 263)),
  nat(9),
).map(([pbits, name]) => ({
  description: 'P must be below 2^32.',
  op: 'encode',
  input: { pbits, uris: [`${ORIGIN}/${name}`] },
  rejects: 'log2(P) does not fit its five bits',
  specRef: 'cache-digest-02 2.1.1',
  tags: ['invalid'],
  traits: ['pbits-over-31'],
}));
