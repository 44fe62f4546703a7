import {
  type Arbitrary,
  array,
  constant,
  constantFrom,
  integer,
  nat,
  oneof,
  option,
  record,
  tuple,
} from 'fast-check';
import { isAmbiguousCount } from '../domain/undecided.js';
import { type Cache, type Entry, isDecided, keysOf, ORIGIN, plainEntries } from './cache.js';

const ORIGINS = [
  'http://example.com',
  'https://example.com:8443',
  'https://example.com:443',
  'https://EXAMPLE.com',
  'https://[2001:db8::1]',
  'https://xn--bcher-kva.example',
];

const PIECES = [
  ..."az09-._~/?:@!$&'()*+,;=AZ",
  '%20',
  '%2F',
  '%2f',
  '%25',
  '%41',
  '%7e',
  '%C3%A9',
  '/../',
  '/./',
  '.css',
];

const AROUND_POWERS = [4, 8, 16, 32, 64, 128, 256].flatMap((power) => [
  power - 1,
  power,
  power + 1,
  Math.floor(power * Math.SQRT2),
  power * 1.5 + 1,
]);

const count = oneof(
  { arbitrary: integer({ min: 1, max: 9 }), weight: 12 },
  { arbitrary: integer({ min: 10, max: 70 }), weight: 4 },
  { arbitrary: constantFrom(...AROUND_POWERS), weight: 1 },
).filter((value) => !isAmbiguousCount(value));

/** At pbits 0 a code can be one bit, so a collision coded twice may give the very bytes that padding with ones does. */
function tellsFaultsApart(cache: Cache): boolean {
  if (cache.pbits > 0) return true;
  const { keys } = keysOf(cache);
  const padding = -(11 + Number(keys.at(-1))) & 7;
  return padding === 0 || padding > cache.entries.length - keys.length;
}

/** URIs with nothing special, at every pbits and many counts. Low pbits bring collisions. */
export const plainCaches: Arbitrary<Cache> = record({
  pbits: integer({ min: 0, max: 31 }),
  origin: constant(ORIGIN),
  entries: tuple(count, nat()).map(([length, series]) => plainEntries(length, series)),
}).filter(tellsFaultsApart);

const path = oneof(
  { arbitrary: array(constantFrom(...PIECES), { maxLength: 6 }).map((pieces) => pieces.join('')), weight: 7 },
  { arbitrary: integer({ min: 30, max: 300 }).map((length) => 'a'.repeat(length)), weight: 1 },
);

const ETAG_CHARACTERS = Array.from({ length: 94 }, (_, index) => String.fromCharCode(0x21 + index)).filter(
  (mark) => mark !== '"',
);

const etag = tuple(constantFrom('', 'W/'), array(constantFrom(...ETAG_CHARACTERS), { maxLength: 8 })).map(
  ([prefix, characters]) => `${prefix}"${characters.join('')}"`,
);

/** The keys are wide enough that hashing the wrong text shows. */
function cachesOf(entry: Arbitrary<Entry>, origin: Arbitrary<string>): Arbitrary<Cache> {
  const entries = array(entry, { minLength: 1, maxLength: 4 });
  return record({ pbits: integer({ min: 12, max: 24 }), origin, entries }).filter(isDecided);
}

/** Valid URIs that a careless encoder would escape, unescape or normalise. */
export const unusualCaches = cachesOf(
  record({ path }),
  oneof({ arbitrary: constant(ORIGIN), weight: 3 }, { arbitrary: constantFrom(...ORIGINS), weight: 1 }),
);

export const validatorCaches = cachesOf(
  record({ path: nat().map((serial) => serial.toString(36)), etag: option(etag) }),
  constant(ORIGIN),
);
