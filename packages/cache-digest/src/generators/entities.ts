import { type Arbitrary, boolean, constantFrom, nat, oneof, record, shuffledSubarray } from 'fast-check';
import { ORIGIN } from './cache.js';
import { keySetOf, namesOf, nbitsFor, render } from './model.js';
import { shorter } from './shrinking.js';

export const FLAG_BITS = { reset: 0x1, complete: 0x2, validators: 0x4, stale: 0x8 };

export type Entity = { digest: string; flags: (keyof typeof FLAG_BITS)[] };

export const base64url = (hex: string): string => Buffer.from(hex, 'hex').toString('base64url');

/** Well-formed digests, shortest first, grouped by length modulo 3 and by whether their base64url has `-` or `_`. */
const POOLS = new Map<string, string[]>();
for (let serial = 0; serial < 2048; serial++) {
  const uris = Array.from({ length: 2 ** (serial >> 9) }, (_, index) => `${ORIGIN}/${serial}/${index}`);
  const { hex } = render(keySetOf(uris, 7 + (serial % 24)));
  const name = `${(hex.length / 2) % 3} ${/[-_]/.test(base64url(hex))}`;
  POOLS.set(name, [...(POOLS.get(name) ?? []), hex]);
}

const shortDigest = record({ spare: nat(2), hasMarks: boolean(), serial: nat(999) }).map(
  ({ spare, hasMarks, serial }) => {
    const pool = POOLS.get(`${spare} ${hasMarks}`) as string[];
    return pool[serial % pool.length] as string;
  },
);

/** A well-formed digest of exactly this many bytes: after the first, each code takes one byte. */
function digestOfLength(bytes: number): string {
  const keys = Array.from({ length: bytes - 2 }, (_, index) => BigInt(index * 64 + ((index * index) % 61)));
  return render({ nbits: nbitsFor(keys.length), pbits: 7, keys }).hex;
}

/** Past a line of MIME base64, and with lengths that need more bits. */
const LONG_DIGESTS = [58, 110, 240, 256, 1025, 4097].map(digestOfLength);
const HUGE_DIGESTS = [16_400, 33_000, 65_600, 66_000, 70_000].map(digestOfLength);

const digest = oneof(
  { arbitrary: shortDigest, weight: 17 },
  { arbitrary: constantFrom(...LONG_DIGESTS), weight: 3 },
);

/** Too large for a frame that every peer must take. */
export const hugeDigest = constantFrom(...HUGE_DIGESTS);

/** A digest with flags. It is empty only beside `reset`, where the draft gives that a meaning. */
export const entity: Arbitrary<Entity> = record({
  digest,
  flags: shuffledSubarray(Object.keys(FLAG_BITS) as Entity['flags']),
  emptiness: nat(3),
}).map(({ digest, flags, emptiness }) => ({
  digest: emptiness === 3 && flags.includes('reset') ? '' : digest,
  flags,
}));

/** `complete` has no trait of its own, so a bug that affects every flag shrinks to it and is one finding. */
export function entityTraits({ digest, flags }: Entity): string[] {
  return [
    ...namesOf({
      'empty-digest': digest === '',
      'long-digest': digest.length > 2 * 57,
      flags: flags.length > 0,
      'several-flags': flags.length > 1,
    }),
    ...flags.filter((flag) => flag !== 'complete').map((flag) => `flag-${flag}`),
  ];
}

export function entitySize({ digest, flags }: Entity): number {
  return 1 + digest.length + flags.length;
}

export function* simplerEntities({ digest, flags }: Entity): Iterable<Entity> {
  for (const other of [...[...POOLS.values()].map(([shortest = '']) => shortest), ...LONG_DIGESTS, digest]) {
    for (const fewer of [...shorter(flags), ['complete' as const], flags]) {
      if (other !== '' || fewer.includes('reset')) yield { digest: other, flags: fewer };
    }
  }
}
