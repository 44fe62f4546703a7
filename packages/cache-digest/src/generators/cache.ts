import { isAmbiguousCount } from '../domain/undecided.js';
import { type KeySet, keySetOf, namesOf, nbitsFor } from './model.js';
import { shorter } from './shrinking.js';

export const ORIGIN = 'https://example.com';

export interface Entry {
  /** What follows the origin and a slash. */
  path: string;
  /** Absent in a digest without validators. */
  etag?: string | null;
}

/** The responses that a digest is made of. */
export interface Cache {
  pbits: number;
  origin: string;
  entries: Entry[];
}

export const URI_TRAITS = Object.entries({
  'uri-mark': /[!'()*]/,
  'uri-delimiter': /[$&+,;=@]|\/\/.*\/.*:/,
  'uri-tilde': /~/,
  'uri-escape': /%/,
  'uri-upper-case': /[A-Z]/,
  'uri-query': /\?/,
  'uri-dot-segment': /\/\.\.?(?:[/?]|$)/,
  'uri-empty-segment': /[^:]\/\/|\/\/.*\/\//,
});

export const uriOf = ({ origin }: Cache, { path }: Entry): string => `${origin}/${path}`;

export const textOf = (cache: Cache, entry: Entry): string => uriOf(cache, entry) + (entry.etag ?? '');

export function keysOf(cache: Cache): KeySet {
  return keySetOf(
    cache.entries.map((entry) => textOf(cache, entry)),
    cache.pbits,
  );
}

/** Whether the draft fixes the digest's bytes. */
export function isDecided({ entries }: Pick<Cache, 'entries'>): boolean {
  const count = entries.length;
  return count > 0 && !isAmbiguousCount(count) && new Set(entries.map(({ path }) => path)).size === count;
}

export function traitsOf(cache: Cache, { nbits, keys }: KeySet): string[] {
  const { entries } = cache;
  const uris = entries.map((entry) => uriOf(cache, entry));
  return [
    ...URI_TRAITS.filter(([, pattern]) => uris.some((uri) => pattern.test(uri))).map(([name]) => name),
    ...namesOf({
      'unusual-origin': cache.origin !== ORIGIN,
      // From here on, SHA-256 takes a second block.
      'long-uri': entries.some((entry) => textOf(cache, entry).length > 55),
      'several-uris': entries.length > 1,
      'many-uris': entries.length > 255,
      'count-rounds-up': entries.length < 2 ** nbits,
      'count-rounds-down': entries.length > 2 ** nbits,
      collision: keys.length < entries.length,
      validators: entries.some(({ etag }) => etag !== undefined),
      'missing-etag': entries.some(({ etag }) => etag === null),
      'weak-etag': entries.some(({ etag }) => etag?.startsWith('W/')),
      'etag-characters': entries.some(({ etag }) => /"[^"]*[^"a-z0-9][^"]*"/.test(etag ?? '')),
    }),
  ];
}

/** Short names with nothing special in them. Each `series` has its own. */
export function plainEntries(count: number, series: number): Entry[] {
  return Array.from({ length: count }, (_, index) => ({ path: (10 + series * count + index).toString(36) }));
}

export function sizeOf({ pbits, origin, entries }: Cache): number {
  const text = entries.reduce(
    (sum, { path, etag }) => sum + path.length + (etag?.length ?? 0),
    origin.length,
  );
  return entries.length * 1e6 + text * 100 + Math.abs(pbits - 7);
}

function* simplerEntries({ path, etag }: Entry): Iterable<Entry> {
  if (etag === null) yield { path, etag: '"a"' };
  if (etag?.startsWith('W/')) yield { path, etag: etag.slice(2) };
  yield { path: 'a', etag };
  for (const pieces of shorter(path.match(/%..|./g) ?? [])) yield { path: pieces.join(''), etag };
  if (path !== path.toLowerCase()) yield { path: path.toLowerCase(), etag };
  const [prefix, opaque = ''] = etag?.split('"') ?? [];
  for (const characters of shorter([...opaque])) yield { path, etag: `${prefix}"${characters.join('')}"` };
}

function* simplerLists(entries: Entry[]): Iterable<Entry[]> {
  for (const count of [1, 2, 4, 5, 7, 8, 16, 32].filter((small) => small <= entries.length)) {
    for (let series = 0; series < 16; series++) yield plainEntries(count, series);
  }
  if (entries.length > 64)
    yield* [2, 4].map((part) => entries.slice(0, 2 ** Math.floor(Math.log2(entries.length / part)) + 1));
  yield entries;
  yield entries.map(({ path }) => ({ path }));
  yield* entries.map((entry) => [entry]);
  yield* shorter(entries);
  if (entries.length > 8) return;
  for (const [index, entry] of entries.entries()) {
    for (const simpler of simplerEntries(entry)) yield entries.with(index, simpler);
  }
}

/** Each simpler list is tried at several pbits, since a fault may need narrow keys, wide ones or neither. */
export function* neighboursOf(cache: Cache): Iterable<Cache> {
  if (cache.origin !== ORIGIN) yield { ...cache, origin: ORIGIN };
  const width = nbitsFor(cache.entries.length) + cache.pbits;
  for (const entries of simplerLists(cache.entries)) {
    if (!isDecided({ entries })) continue;
    const nbits = nbitsFor(entries.length);
    for (const pbits of new Set([
      7,
      1,
      16,
      cache.pbits - 1,
      cache.pbits,
      Math.min(width, 32) - nbits,
      width - nbits,
    ])) {
      if (pbits >= 0 && pbits <= 31) yield { ...cache, pbits, entries };
    }
  }
}
