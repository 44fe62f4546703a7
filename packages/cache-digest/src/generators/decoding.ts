import type { GeneratedCase } from '@conformkit/core';
import { type Arbitrary, array, constantFrom, integer, nat, oneof, record, tuple } from 'fast-check';
import { type KeySet, namesOf, render } from './model.js';
import { ShrinkingArbitrary, shorter } from './shrinking.js';

/** A digest by its codes, which reaches keys that no short list of URIs would give. */
interface Codes {
  nbits: number;
  pbits: number;
  codes: [quotient: number, remainder: number][];
}

/** Leaves out the codes that do not fit N and P; the first is made to fit. */
function keySetFrom({ nbits, pbits, codes }: Codes): KeySet {
  const limit = 2n ** BigInt(nbits + pbits);
  const keys: bigint[] = [];
  for (const [quotient, remainder] of codes.slice(0, 2 ** nbits)) {
    const key = (keys.at(-1) ?? -1n) + 1n + BigInt(quotient * 2 ** pbits + (remainder % 2 ** pbits));
    if (key < limit || keys.length === 0) keys.push(key % limit);
  }
  return { nbits, pbits, keys };
}

function caseOf(sample: Codes): GeneratedCase {
  const { nbits, pbits, keys } = keySetFrom(sample);
  const { hex, traits } = render({ nbits, pbits, keys });
  return {
    description: `A digest with keys of ${nbits + pbits} bits.`,
    op: 'decode',
    input: hex,
    expected: { nbits, pbits, keys: keys.map(String) },
    // No real digest has so large an N with so few keys, and a decoder may limit N.
    ...(nbits > 12 && { mayReject: true }),
    specRef: 'cache-digest-02 2.2.1',
    traits: [...traits, ...namesOf({ 'several-keys': keys.length > 1, 'large-n': nbits > 12 })],
  };
}

function* neighbours(sample: Codes): Iterable<Codes> {
  const { codes } = sample;
  const lists = [...shorter(codes), codes].filter((list) => list.length > 0);
  const p = 2n ** BigInt(sample.pbits);
  for (const key of keySetFrom(sample).keys) lists.push([[Number(key / p), Number(key % p)]]);
  for (const [index, [quotient, remainder]] of codes.entries()) {
    for (const less of [0, quotient >> 1, Math.max(0, quotient - 1)])
      lists.push(codes.with(index, [less, remainder]));
    for (const less of [0, remainder >> 1]) lists.push(codes.with(index, [quotient, less]));
  }
  for (const list of lists) {
    for (const pbits of new Set([7, 8, 29, sample.pbits, 30, Math.max(0, sample.pbits - 1)])) {
      for (const nbits of new Set([0, 1, 4, 12, sample.nbits])) yield { nbits, pbits, codes: list };
    }
  }
}

function size({ nbits, pbits, codes }: Codes): number {
  return codes.reduce(
    (sum, [quotient, remainder]) => sum + 1e4 + quotient + Math.log2(1 + remainder),
    nbits + Math.abs(pbits - 7),
  );
}

const code = tuple(oneof(nat(2), nat(2), nat(80)), oneof(nat(), constantFrom(0, 2 ** 31 - 1)));

export const decodings: Arbitrary<GeneratedCase> = new ShrinkingArbitrary<Codes>(
  record({
    nbits: oneof(nat(12), nat(12), nat(31)),
    pbits: integer({ min: 0, max: 31 }),
    codes: array(code, { minLength: 1, maxLength: 12 }),
  }),
  { caseOf, neighbours, size },
);
