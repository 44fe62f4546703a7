import type { Sample } from '@conformkit/core';
import { ORIGIN, URI_TRAITS } from '../generators/cache.js';
import { base64url, type Entity, entityTraits } from '../generators/entities.js';
import { namesOf, render } from '../generators/model.js';
import { LARGE_NBITS } from './open-points.js';
import { digestIn, entriesOf, frameIn, keySetIn, referenceOutput } from './parts.js';

function ofUris(sample: Sample): string[] {
  const entries = entriesOf(sample);
  const hasEtags = entries.some(({ etag }) => etag);
  const present = URI_TRAITS.filter(([, pattern]) => entries.some(({ uri }) => pattern.test(uri)));
  return [
    ...present.map(([name]) => name),
    ...namesOf({
      'unusual-origin': entries.some(({ uri }) => !uri.startsWith(`${ORIGIN}/`)),
      'long-uri': entries.some(({ uri, etag }) => uri.length + (etag?.length ?? 0) > 55),
      'several-uris': entries.length > 1,
      validators: hasEtags,
      'missing-etag': hasEtags && entries.some(({ etag }) => !etag),
      'weak-etag': entries.some(({ etag }) => etag?.startsWith('W/')),
    }),
  ];
}

function ofDigest(hex: string, count?: number): string[] {
  const keySet = keySetIn(hex);
  if (!keySet) return ['malformed-digest'];
  const { nbits, keys } = keySet;
  const conditions: Record<string, boolean> =
    count === undefined
      ? { 'several-keys': keys.length > 1, 'large-n': nbits > LARGE_NBITS }
      : {
          'count-rounds-up': count < 2 ** nbits,
          'count-rounds-down': count > 2 ** nbits,
          collision: keys.length < count,
        };
  return [...render(keySet).traits, ...namesOf(conditions)];
}

function ofEntities(entities: readonly Entity[]): string[] {
  return [
    ...entities.flatMap(entityTraits),
    ...namesOf({
      'several-digests': entities.length > 1,
      'base64url-marks': entities.some(({ digest }) => /[-_]/.test(base64url(digest))),
      'base64-remainder': entities.some(({ digest }) => digest.length % 6 !== 0),
    }),
  ];
}

function ofSpelling(header: string): string[] {
  return namesOf({
    'upper-case-flag': /;[^,]*[A-Z]/.test(header),
    'base64-padding': header.includes('='),
    'empty-list-element': /(?:^|,)\s*(?:,|$)/.test(header),
    'unusual-spacing': /\t| {2}|. [;,]|[;,][^ ,]/.test(header),
  });
}

function ofFrame(sample: Sample): string[] {
  const frame = frameIn(sample);
  if (!frame) return ['other-stream'];
  const wire = sample.op === 'decodeFrame' ? String(sample.input) : '';
  return [
    ...entityTraits(frame),
    ...namesOf({
      'unusual-origin': frame.origin !== ORIGIN,
      'long-frame': frame.origin.length + frame.digest.length / 2 > 253,
      'undefined-flag': /^.{8}[^0]/.test(wire),
      'reserved-bit': /^.{10}8/.test(wire),
    }),
  ];
}

/** The names are those that the generators use. */
export function traits(sample: Sample): string[] {
  const { op, input } = sample;
  const output = referenceOutput(sample);
  if (output === undefined) return [`invalid-for-${op}`];
  if (op === 'encode') return [...ofUris(sample), ...ofDigest(String(output), entriesOf(sample).length)];
  if (op === 'decode' || op === 'contains') return [...ofUris(sample), ...ofDigest(digestIn(sample))];
  if (op === 'formatHeader') return ofEntities(input as Entity[]);
  if (op === 'parseHeader') return [...ofEntities(output as Entity[]), ...ofSpelling(String(input))];
  return ofFrame(sample);
}
