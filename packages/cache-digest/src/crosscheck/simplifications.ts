import type { Sample } from '@conformkit/core';
import type { Entry } from '../commands/uri-list.js';
import { ORIGIN, plainEntries } from '../generators/cache.js';
import { base64url, type Entity, simplerEntities } from '../generators/entities.js';
import { hashValue, type KeySet, render } from '../generators/model.js';
import { shorter } from '../generators/shrinking.js';
import {
  digestIn,
  encoding,
  entriesOf,
  frameIn,
  keySetIn,
  pbitsIn,
  query,
  referenceOutput,
  withFrame,
} from './parts.js';

/** Longer lists are only cut, and their items are not edited. */
export const FEW = 8;
const SERIES = 16;

function* simplerEntries({ uri, etag }: Entry): Iterable<Entry> {
  if (etag) for (const plain of [null, '"a"', 'W/"a"']) yield { uri, etag: plain };
  const [, origin = '', path = ''] = /^([^/]*\/\/[^/]*\/|[^:]*:|)(.*)$/s.exec(uri) ?? [];
  for (const pieces of shorter(path.match(/%..|./gsu) ?? [])) {
    for (const start of new Set([`${ORIGIN}/`, origin])) yield { uri: start + pieces.join(''), etag };
  }
  yield { uri: `${ORIGIN}/${path}`, etag };
  // Other letters give other hashes, and with them other traits.
  for (const letter of 'abcd')
    yield { uri: origin + path.replace(/%..|[a-z\d]/g, (old) => (old.length > 1 ? old : letter)), etag };
}

function* simplerLists(entries: Entry[]): Iterable<Entry[]> {
  for (const count of [1, 2, 4, 5, 7, 8, 16].filter((small) => small <= entries.length)) {
    for (let series = 0; series < SERIES; series++)
      yield plainEntries(count, series).map(({ path }) => ({ uri: `${ORIGIN}/${path}`, etag: null }));
  }
  yield entries;
  if (entries.length > FEW * FEW) return;
  yield* entries.map((entry) => [entry]);
  yield* shorter(entries);
  if (entries.length > FEW) return;
  for (const [at, entry] of entries.entries()) {
    for (const simpler of simplerEntries(entry)) yield entries.with(at, simpler);
  }
}

/** Fewer URIs make keys narrower, so each list is also tried with a P that makes up for it. */
function* ofEncoding(sample: Sample): Iterable<Sample> {
  const [entries, pbits] = [entriesOf(sample), pbitsIn(sample)];
  const nbitsOf = ({ length }: Entry[]): number => Math.round(Math.log2(length));
  for (const list of simplerLists(entries)) {
    if (list.length === 0) continue;
    const sameWidth = Math.min(31, pbits + nbitsOf(entries) - nbitsOf(list));
    for (const other of new Set([7, 1, 16, pbits, sameWidth, 32 - nbitsOf(list)]))
      yield encoding(list, other);
  }
}

/** The same digest with longer or shorter keys. */
export function withPbits({ nbits, pbits, keys }: KeySet, other: number): KeySet {
  return { nbits, pbits: other, keys: [...new Set(keys.map((key) => key << BigInt(other - pbits)))] };
}

function* simplerDigests(hex: string): Iterable<string> {
  const keySet = keySetIn(hex);
  if (!keySet) return;
  const { nbits, pbits, keys } = keySet;
  for (const other of [7, 8]) yield render(withPbits(keySet, other)).hex;
  for (const fewer of [keys.map((key) => key % 2n ** BigInt(pbits + 1)).slice(0, 1), keys]) {
    const needed = ((fewer.at(-1) ?? 0n) >> BigInt(pbits)).toString(2).length;
    for (const less of [0, needed]) {
      const isFit = fewer.every((key) => key < 2n ** BigInt(less + pbits));
      if (less < nbits && isFit) yield render({ nbits: less, pbits, keys: fewer }).hex;
    }
  }
  // Alone, a large key would have a long quotient.
  for (const key of keys.slice(-FEW)) {
    const less = Math.min(nbits, 3);
    yield render({ nbits: less, pbits, keys: [key % 2n ** BigInt(less + pbits)] }).hex;
  }
  for (const fewer of shorter(keys)) if (fewer.length > 0) yield render({ nbits, pbits, keys: fewer }).hex;
}

/** Another URI has another key, so it is also tried in a digest of its own. */
function* ofQuery(sample: Sample): Iterable<Sample> {
  const digest = digestIn(sample);
  for (const entry of entriesOf(sample)) {
    for (const simpler of [...simplerEntries(entry), entry]) {
      for (const pbits of new Set([7, 8, keySetIn(digest)?.pbits ?? 7])) {
        const keys = [hashValue(simpler.uri + (simpler.etag ?? ''), pbits)];
        yield query(render({ nbits: 0, pbits, keys }).hex, simpler);
      }
      yield query(digest, simpler);
    }
    for (const simpler of simplerDigests(digest)) yield query(simpler, entry);
  }
}

function* simplerMembers(entities: Entity[]): Iterable<Entity[]> {
  yield* shorter(entities);
  for (const [at, entity] of entities.entries()) {
    for (const simpler of simplerEntities(entity)) yield entities.with(at, simpler);
  }
}

function* simplerHeaders(sample: Sample): Iterable<string> {
  const header = String(sample.input);
  const entities = (referenceOutput(sample) ?? []) as Entity[];
  for (const members of shorter(header.split(','))) yield members.join(',').trim();
  for (const parts of shorter(header.split(/(?=[;,])/))) yield parts.join('');
  yield header.replace(/\s*([;,])\s*/g, '$1 ').trim();
  yield header.replaceAll('=', '');
  yield header.replace(/;[^,]*/g, (flags) => flags.toLowerCase());
  for (const entity of entities.filter(({ digest }) => digest !== '')) {
    for (const { digest } of simplerEntities(entity))
      yield header.replace(base64url(entity.digest), base64url(digest));
  }
  for (const flag of ['complete', 'COMPLETE']) yield header.replace(/reset|stale|validators/i, flag);
}

function* ofFrame(sample: Sample): Iterable<Sample> {
  const { op, input } = sample;
  const frame = frameIn(sample);
  if (!frame) return;
  yield withFrame(sample, { ...frame, origin: ORIGIN });
  for (const entity of simplerEntities(frame)) yield withFrame(sample, { ...frame, ...entity });
  if (typeof input !== 'string') return;
  for (const at of [8, 10]) yield { op, input: `${input.slice(0, at)}0${input.slice(at + 1)}` };
}

/** Inputs of the same operation that may be simpler, those worth trying first at the front. */
export function* simplifications(sample: Sample): Iterable<Sample> {
  const { op, input } = sample;
  if (op === 'encode') yield* ofEncoding(sample);
  else if (op === 'contains') yield* ofQuery(sample);
  else if (op === 'decode') for (const hex of simplerDigests(String(input))) yield { op, input: hex };
  else if (op === 'parseHeader') for (const header of simplerHeaders(sample)) yield { op, input: header };
  else if (op === 'formatHeader')
    for (const list of simplerMembers(input as Entity[])) yield { op, input: list };
  else yield* ofFrame(sample);
}
