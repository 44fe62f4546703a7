import type { GeneratedCase } from '@conformkit/core';
import { type Arbitrary, array, constantFrom, integer, nat, noBias, oneof, record, tuple } from 'fast-check';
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
    const key =
      (keys.at(-1) ?? -1n) + 1n + (BigInt(quotient) << BigInt(pbits)) + BigInt(remainder % 2 ** pbits);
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
    traits: [
      ...traits,
      ...namesOf({ 'several-keys': keys.length > 1, 'many-keys': keys.length > 255, 'large-n': nbits > 12 }),
    ],
  };
}

function* neighbours(sample: Codes): Iterable<Codes> {
  const { codes } = sample;
  const fewer =
    codes.length > 12
      ? [1, 2, 12, codes.length >> 1, codes.length - 1].map((count) => codes.slice(0, count))
      : shorter(codes);
  const lists = [...fewer, codes].filter((list) => list.length > 0);
  const p = 2n ** BigInt(sample.pbits);
  for (const key of keySetFrom(sample).keys.slice(-12)) lists.push([[Number(key / p), Number(key % p)]]);
  for (const [index, [quotient, remainder]] of codes.slice(0, 12).entries()) {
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

const edges = (...powers: number[]): Arbitrary<number> =>
  constantFrom(...powers.flatMap((power) => [2 ** power - 1, 2 ** power]));

const quotient = oneof(
  { arbitrary: nat(2), weight: 24 },
  { arbitrary: nat(80), weight: 10 },
  { arbitrary: edges(3, 5, 6, 7, 8, 10), weight: 5 },
  { arbitrary: edges(15, 16), weight: 1 },
);
const remainder = oneof(nat(), constantFrom(0, 2 ** 31 - 1), edges(7, 8, 16, 24, 30));
const pbits = integer({ min: 0, max: 31 });

const fewKeys = record({
  nbits: oneof(nat(12), nat(12), nat(31)),
  pbits,
  codes: array(tuple(quotient, remainder), { minLength: 1, maxLength: 12 }),
});

/** As many keys as N, made by repeating a few codes. */
const manyKeys = tuple(
  constantFrom(5, 7, 8, 9, 9, 11, 13),
  pbits,
  array(tuple(nat(1), remainder), { minLength: 1, maxLength: 7 }),
).map(
  ([nbits, pbits, codes]): Codes => ({
    nbits,
    pbits,
    codes: Array.from(
      { length: 2 ** nbits },
      (_, index) => codes[index % codes.length] as Codes['codes'][number],
    ),
  }),
);

/** An odd key that a float cannot hold. It takes 2^22 zeros to get there, so these are few. */
const hugeKey = tuple(integer({ min: 23, max: 31 }), nat(2 ** 30 - 1)).map(
  ([nbits, half]): Codes => ({ nbits, pbits: 31, codes: [[2 ** 22, half * 2 + 1]] }),
);

export const decodings: Arbitrary<GeneratedCase> = new ShrinkingArbitrary<Codes>(
  noBias(
    oneof(
      { arbitrary: fewKeys, weight: 70 },
      { arbitrary: manyKeys, weight: 9 },
      { arbitrary: hugeKey, weight: 1 },
    ),
  ),
  { caseOf, neighbours, size },
);
