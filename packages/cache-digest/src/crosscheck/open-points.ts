import type { Case, Json, Sample } from '@conformkit/core';
import type { Source } from '#schemas/source';
import { whyUndecided } from '../domain/undecided.js';
import type { Entity } from '../generators/entities.js';
import { isDefined } from '../judging/header.js';
import { digestIn, entriesOf, keySetIn, referenceOutput } from './parts.js';

/** A decoder may limit N, where a digest claims more than this and has far fewer keys. */
export const LARGE_NBITS = 12;

export const hasStrayCharacter = (header: string): boolean => /(?:^|,)[\w= \t-]*[^\w= \t,;-]/.test(header);

function aboutDigest(hex: string): string | undefined {
  if (hex.length < 4 || keySetIn(hex)) return undefined;
  return 'the draft does not say what a decoder does with a malformed digest';
}

/** Why sound implementations may give different outputs, if they may. */
export function whyOpen(sample: Sample): string | undefined {
  const { op, input } = sample;
  if (op === 'encode') return whyUndecided(input as unknown as Source);
  if (op === 'decode') return aboutDigest(digestIn(sample));
  if (op === 'contains')
    return aboutDigest(digestIn(sample)) ?? whyUndecided({ uris: entriesOf(sample).map(({ uri }) => uri) });
  if (op === 'parseHeader' && referenceOutput(sample) === undefined && !hasStrayCharacter(String(input)))
    return 'HTTP lets a recipient repair a header that breaks the grammar';
  return undefined;
}

function aboutHeader(sample: Sample): string | undefined {
  const entities = (referenceOutput(sample) ?? []) as Entity[];
  if (entities.some(({ digest }) => digest.length % 6 !== 0))
    return 'the draft does not say whether a header has "=" padding';
  if (entities.some(({ flags }) => !flags.every(isDefined)))
    return 'the draft does not say what a parser does with an unknown flag';
  return undefined;
}

function aboutKeys(hex: string): string | undefined {
  const keySet = keySetIn(hex);
  if (keySet?.keys.length === 0) return 'the draft has no digest without a key';
  if (keySet && keySet.nbits > LARGE_NBITS && keySet.keys.length < 2 ** (keySet.nbits - 2))
    return 'a decoder may limit N';
  return undefined;
}

/** Why a sound implementation may reject an input for which another gives this output, if it may. */
export function whyMayReject(output: Json, sample: Sample & Pick<Case, 'mayReject'>): string | undefined {
  const { op, mayReject } = sample;
  if (op === 'decodeFrame' && referenceOutput(sample) === null)
    return output === null ? 'a frame on a stream other than 0 may be ignored or rejected' : undefined;
  let reason = whyOpen(sample);
  if (op === 'parseHeader') reason ??= aboutHeader(sample);
  if (op === 'decode' || op === 'contains') reason ??= aboutKeys(digestIn(sample));
  return reason ?? (mayReject ? 'the case allows a rejection as well as an answer' : undefined);
}
