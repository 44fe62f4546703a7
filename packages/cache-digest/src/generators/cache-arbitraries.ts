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
import { hashValue } from './model.js';

const ORIGINS = [
  'http://example.com',
  'https://example.com:8443',
  'https://example.com:443',
  'https://EXAMPLE.com',
  'https://[2001:db8::1]',
  'https://xn--bcher-kva.example',
  'http://example.com:80',
  'https://example.com.',
  'https://192.0.2.1',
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
  '.min.js',
  'static/',
  'index.html',
  '?v=1.2.3',
  '&q=a+b',
];

const around = (power: number): number[] => [
  power - 1,
  power,
  power + 1,
  Math.floor(power * Math.SQRT2),
  power * 1.5 + 1,
];

const count = oneof(
  { arbitrary: integer({ min: 1, max: 9 }), weight: 48 },
  { arbitrary: integer({ min: 10, max: 70 }), weight: 16 },
  { arbitrary: constantFrom(...[4, 8, 16, 32, 64, 128, 256].flatMap(around)), weight: 7 },
  { arbitrary: constantFrom(...[512, 1024, 2048].flatMap(around)), weight: 1 },
).filter((value) => !isAmbiguousCount(value));

/** At pbits 0 a code can be one bit, so a collision coded twice may give the very bytes that padding with ones does. */
function tellsFaultsApart(cache: Cache): boolean {
  if (cache.pbits > 0) return true;
  const { keys } = keysOf(cache);
  const padding = -(11 + Number(keys.at(-1))) & 7;
  return padding === 0 || padding > cache.entries.length - keys.length;
}

/** Paths whose hashes share their top 36 bits, so they collide in all but the widest keys. */
const TWINS = [
  ['d2b', '5rf6'],
  ['2kl8', '6ug9'],
  ['2lyo', 'a84q'],
  ['9qz0', 'g4ad'],
];

/** Paths whose hashes start with at least 18 zeros. */
export const LOW_PATHS = ['1ddb', '679s', '7ds3', '8wba', '9ywk', 'd8y6'];

/** Hashes spread evenly, so what is rare among them has to be chosen. */
function chosenEntries(length: number, series: number, layout: string): Entry[] {
  const withPaths = (paths: string[] = []): Entry[] =>
    [...paths.map((path) => ({ path })), ...plainEntries(length, series)].slice(0, length);
  if (layout === 'twins') return withPaths(TWINS[series % TWINS.length]);
  if (layout === 'low') return withPaths(LOW_PATHS.slice(series % LOW_PATHS.length));
  if (layout === 'even') return withPaths();
  // Half of the range is empty, which takes a long run of zeros.
  const quarters = layout === 'upper half' ? [2n, 3n] : [0n, 3n];
  return plainEntries(length * 2 + 40, series)
    .filter(({ path }) => quarters.includes(hashValue(`${ORIGIN}/${path}`, 2)))
    .slice(0, length);
}

const layout = constantFrom('even', 'even', 'even', 'even', 'twins', 'low', 'upper half', 'both ends');

/** URIs with nothing special, at every pbits and many counts. */
export const plainCaches: Arbitrary<Cache> = record({
  pbits: integer({ min: 0, max: 31 }),
  origin: constant(ORIGIN),
  entries: tuple(count, nat(), layout).map((choices) => chosenEntries(...choices)),
}).filter((cache) => isDecided(cache) && tellsFaultsApart(cache));

const pieces = array(constantFrom(...PIECES), { maxLength: 6 }).map((list) => list.join(''));

/** Of a whole URI: around the blocks of SHA-256, and past the sizes of common buffers. */
const length = oneof(
  { arbitrary: constantFrom(55, 56, 63, 64, 65, 119, 120, 128, 255, 256, 257), weight: 8 },
  { arbitrary: integer({ min: 50, max: 300 }), weight: 4 },
  { arbitrary: constantFrom(1025, 2049, 4097, 8193), weight: 3 },
  { arbitrary: constant(65_537), weight: 1 },
);

/** Long paths differ only at their ends. */
const path = oneof(
  { arbitrary: pieces, weight: 7 },
  {
    arbitrary: tuple(pieces, length).map(([end, size]) => end.padStart(size - ORIGIN.length - 1, 'a')),
    weight: 1,
  },
);

const ETAG_CHARACTERS = Array.from({ length: 94 }, (_, index) => String.fromCharCode(0x21 + index)).filter(
  (mark) => mark !== '"',
);

const opaqueTag = oneof(
  {
    arbitrary: array(constantFrom(...ETAG_CHARACTERS), { maxLength: 8 }).map((list) => list.join('')),
    weight: 5,
  },
  {
    arbitrary: constantFrom('5e1f-2A9c', '1a2b-gzip', 'W/a', '%41', 'a,b', '0f'.repeat(20), '0f'.repeat(150)),
    weight: 2,
  },
);

const etag = tuple(constantFrom('', 'W/'), opaqueTag).map(([prefix, opaque]) => `${prefix}"${opaque}"`);

/** Most keys are wide enough that hashing the wrong text shows. Some lists go on with plain URIs. */
function cachesOf(entry: Arbitrary<Entry>, more: (plain: Entry) => Entry): Arbitrary<Cache> {
  const entries = tuple(
    array(entry, { minLength: 1, maxLength: 4 }),
    oneof(constant(0), constant(0), count),
    nat(),
    layout,
  ).map(([first, length, series, spread]) => [
    ...first,
    ...chosenEntries(Math.max(0, length - first.length), series, spread).map(more),
  ]);
  const origin = oneof(
    { arbitrary: constant(ORIGIN), weight: 3 },
    { arbitrary: constantFrom(...ORIGINS), weight: 1 },
  );
  const wide = integer({ min: 12, max: 31 });
  const pbits = oneof(wide, wide, wide, integer({ min: 0, max: 7 }));
  return record({ pbits, origin, entries }).filter((cache) => isDecided(cache) && tellsFaultsApart(cache));
}

/** Valid URIs that a careless encoder would escape, unescape or normalise. */
export const unusualCaches = cachesOf(record({ path }), (entry) => entry);

export const validatorCaches = cachesOf(
  record({
    path: oneof(
      nat().map((serial) => serial.toString(36)),
      path,
    ),
    etag: option(etag),
  }),
  ({ path }) => ({ path, etag: `"${path.at(-1)}"` }),
);
