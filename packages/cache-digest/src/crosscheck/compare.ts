import { type Case, type Comparison, type Json, jsonEqual, type Sample } from '@conformkit/core';
import type { Source } from '#schemas/source';
import { attempt } from '../domain/attempt.js';
import { isHex, toHex } from '../domain/hex.js';
import { whyUndecided } from '../domain/undecided.js';
import { entityIn, isDefined } from '../judging/header.js';
import { parseHeader } from '../reference/header.js';

function entity(output: Json): Json {
  const found = entityIn(output);
  if (!found) return output;
  return { digest: found.digest.toUpperCase(), flags: [...new Set(found.flags.filter(isDefined))].sort() };
}

/** One spelling for all outputs that mean the same. */
function meaningOf(output: Json, op: Case['op']): Json {
  if (op === 'formatHeader' && typeof output === 'string') {
    const parsed = attempt(() => parseHeader(output));
    if (!parsed.ok) return output;
    return parsed.value.map(({ digest, flags }) => entity({ digest: toHex(digest), flags: [...flags] }));
  }
  if (isHex(output)) return output.toUpperCase();
  if (Array.isArray(output)) return output.map(entity);
  const { nbits, pbits, keys, origin = null } = (output ?? {}) as Record<string, Json>;
  if (op === 'decode' && Array.isArray(keys)) return [nbits, pbits, ...keys].map(String);
  return op === 'decodeFrame' && output !== null ? [origin, entity(output)] : output;
}

export function compare(first: Json, second: Json, { op, input }: Sample): Comparison | undefined {
  if (jsonEqual(meaningOf(first, op), meaningOf(second, op))) return undefined;
  const doubt = op === 'encode' ? whyUndecided(input as unknown as Source) : undefined;
  return doubt ? { unsupported: doubt } : { kind: 'the outputs differ' };
}
