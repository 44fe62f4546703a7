import type { Json, Sample } from '@conformkit/core';
import type { Query } from '#schemas/query';
import type { Source } from '#schemas/source';
import type { Entry } from '../commands/uri-list.js';
import { attempt } from '../domain/attempt.js';
import { fromHex, toHex } from '../domain/hex.js';
import { isAmbiguousCount, whyUndecided } from '../domain/undecided.js';
import type { Entity } from '../generators/entities.js';
import type { KeySet } from '../generators/model.js';
import { decode } from '../reference/decode.js';
import { decodeFrame, encodeFrame } from '../reference/frame.js';
import { reference } from '../reference-adapter.js';

export type Frame = Entity & { origin: string };

/** The reference's output, or nothing if the input is not valid. */
export function referenceOutput({ op, input }: Sample): Json | undefined {
  const outcome = attempt(() => reference.operations[op]?.(input as never));
  return outcome.ok ? (outcome.value as Json) : undefined;
}

export function encoding(entries: readonly Entry[], pbits: number): Sample {
  const uris = entries.map(({ uri }) => uri);
  const etags = entries.map(({ etag }) => etag);
  return { op: 'encode', input: etags.some(Boolean) ? { pbits, uris, etags } : { pbits, uris } };
}

export function query(digest: Json, { uri, etag }: Entry): Sample {
  return { op: 'contains', input: { digest, uri, ...(etag && { etag }) } };
}

/** The URIs of an `encode` or `contains` input. */
export function entriesOf({ op, input }: Sample): Entry[] {
  if (op === 'contains') {
    const { uri, etag = null } = input as unknown as Query;
    return [{ uri, etag }];
  }
  if (op !== 'encode') return [];
  const { uris, etags } = input as unknown as Source;
  return uris.map((uri, at) => ({ uri, etag: etags?.[at] ?? null }));
}

export const pbitsIn = ({ input }: Sample): number => (input as unknown as Source).pbits;

/** As much of a list as the draft fixes the digest of. */
export function decidedPart(entries: readonly Entry[]): Entry[] {
  const valid = entries.filter(({ uri }) => !whyUndecided({ uris: [uri] }));
  const distinct = [...new Map(valid.map((entry) => [entry.uri, entry])).values()];
  while (isAmbiguousCount(distinct.length)) distinct.pop();
  return distinct;
}

/** The digest of a `decode` or `contains` input. */
export function digestIn({ op, input }: Sample): string {
  return op === 'contains' ? (input as unknown as Query).digest : String(input);
}

export function keySetIn(hex: string): KeySet | undefined {
  const decoded = attempt(() => decode(fromHex(hex)));
  return decoded.ok ? { ...decoded.value, keys: [...decoded.value.keys] } : undefined;
}

/** The content of a frame that is valid and on stream 0. */
export function frameIn({ op, input }: Sample): Frame | undefined {
  if (op === 'encodeFrame') return input as Frame;
  const decoded = attempt(() => decodeFrame(fromHex(String(input))));
  if (!decoded.ok || !decoded.value) return undefined;
  const { origin, digest, flags } = decoded.value;
  return { origin, digest: toHex(digest), flags: [...flags] };
}

/** Replaces the content of a frame. On the wire, its undefined flags and its reserved bit stay. */
export function withFrame({ op, input }: Sample, frame: Frame): Sample {
  if (op === 'encodeFrame') return { op, input: frame };
  const wire = toHex(encodeFrame({ ...frame, digest: fromHex(frame.digest) }));
  const old = String(input);
  return {
    op,
    input: wire.slice(0, 8) + old.charAt(8) + wire.charAt(9) + old.slice(10, 18) + wire.slice(18),
  };
}
