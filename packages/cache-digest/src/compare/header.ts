import { type Case, type Difference, isJsonObject, type Json } from '@conformkit/core';
import type { Entities } from '#schemas/entities';
import { isHex, toHex } from '../hex.js';
import { CacheDigestError } from '../reference/error.js';
import { FLAGS } from '../reference/flags.js';
import { parseHeader } from '../reference/header.js';
import { differs, orMistake } from './difference.js';

interface Entity {
  digest: string;
  flags: readonly string[];
}

/** An output's digest and flags, if it has them. Flags that the draft does not define may be kept or dropped. */
export function entityIn(output: Json): Entity | undefined {
  if (!isJsonObject(output) || !isHex(output.digest)) return undefined;
  const flags = output.flags ?? [];
  if (!Array.isArray(flags) || !flags.every((flag) => typeof flag === 'string')) return undefined;
  const names = flags.map((flag) => flag.toLowerCase());
  return { digest: output.digest, flags: FLAGS.filter((flag) => names.includes(flag)) };
}

export function compareEntity(want: Entity, got: Entity, where?: string): Difference | undefined {
  const [wantedHex, foundHex] = [want, got].map(({ digest }) => digest.toUpperCase());
  if (wantedHex !== foundHex) return differs('Digest-Value', wantedHex, foundHex, where);
  const [wanted, found] = [want, got].map(({ flags }) => [...new Set(flags)].sort().join(', '));
  return wanted === found ? undefined : differs('flags', wanted, found, where);
}

function compareEntities(want: readonly Entity[], got: readonly Entity[]): Difference | undefined {
  if (want.length !== got.length) return differs('number of digests', want.length, got.length);
  return want
    .map((entity, at) => compareEntity(entity, got[at] as Entity, `in member ${at + 1}`))
    .find(Boolean);
}

export function compareParsedHeader(output: Json, { expected }: Case): Difference | undefined {
  const entities = Array.isArray(output) ? output.map(entityIn) : [undefined];
  if (!entities.every((entity) => entity !== undefined)) {
    return { kind: 'the output is not an array of {digest, flags}, with each digest in hex' };
  }
  const want = expected as unknown as Entities;
  if (entities.length === want.length) return compareEntities(want, entities);
  // The grammar lets an empty list element be read as an empty digest without flags, which says nothing.
  const saysSomething = ({ digest, flags }: Entity): boolean => digest !== '' || flags.length > 0;
  return compareEntities(want.filter(saysSomething), entities.filter(saysSomething));
}

function entitiesOf(header: string): Entity[] | CacheDigestError {
  return orMistake(() => parseHeader(header).map(({ digest, flags }) => ({ digest: toHex(digest), flags })));
}

/** Any spelling that means the same is right: white space, `=` padding, and the order and case of flags. */
export function compareFormattedHeader(output: Json, { expected }: Case): Difference | undefined {
  if (typeof output !== 'string') return { kind: 'the output is not a string' };
  if (output === expected) return undefined;
  if (/^cache-digest:/i.test(output))
    return { kind: "the output must be the header's value, without its name" };
  const [want, got] = [entitiesOf(String(expected)), entitiesOf(output)];
  if (want instanceof CacheDigestError) {
    return { kind: 'the expected header is malformed', message: `the case is at fault: ${want.message}` };
  }
  const kind = 'malformed header';
  if (got instanceof CacheDigestError) return { kind, message: `${kind}: ${got.message}` };
  if (output.split(',').length > got.length) {
    return { kind, message: `${kind}: a sender must not write an empty list element (RFC 7230 7)` };
  }
  return compareEntities(want, got);
}
