import { isJsonObject, type Json } from '@conformkit/core';
import { validate as isDecoded } from '#schemas/decoded';
import { attempt } from '../domain/attempt.js';
import { fromHex, isHex } from '../domain/hex.js';
import { fieldsOf } from '../judging/frame.js';
import { entityIn, isDefined } from '../judging/header.js';
import { readCodes, readParameters } from '../reference/codes.js';
import { referenceOutput } from './parts.js';

/** An output as a case would expect it, and its named fields in the order in which they are compared. */
export interface Meaning {
  expected: Json;
  fields: Record<string, Json>;
}

function entityOf(output: Json): { digest: string; flags: string[] } | undefined {
  const found = entityIn(output);
  return (
    found && { digest: found.digest.toUpperCase(), flags: [...new Set(found.flags.filter(isDefined))].sort() }
  );
}

function ofDigest(output: Json): Meaning | undefined {
  if (!isHex(output)) return undefined;
  const fields: Record<string, Json> = {};
  const keys: string[] = [];
  attempt(() => {
    const { nbits, pbits } = readParameters(fromHex(output));
    Object.assign(fields, { 'log2(N)': nbits, 'log2(P)': pbits });
    for (const { key } of readCodes(fromHex(output))) keys.push(String(key));
  });
  const expected = output.toUpperCase();
  return { expected, fields: { ...fields, 'coded keys': keys, padding: expected } };
}

function ofKeys(output: Json): Meaning | undefined {
  if (!isJsonObject(output) || !Array.isArray(output.keys)) return undefined;
  const numberIn = (value?: Json): number => (/^\d+$/.test(String(value)) ? Number(String(value)) : -1);
  const [nbits, pbits, keys] = [numberIn(output.nbits), numberIn(output.pbits), output.keys.map(String)];
  const expected = { nbits, pbits, keys };
  return isDecoded(expected) ? { expected, fields: { 'log2(N)': nbits, 'log2(P)': pbits, keys } } : undefined;
}

function ofEntities(output: Json | undefined): Meaning | undefined {
  if (!Array.isArray(output)) return undefined;
  const all = output.map(entityOf);
  if (!all.every((entity) => entity !== undefined)) return undefined;
  const expected = all.filter(({ digest, flags }) => digest !== '' || flags.length > 0);
  const fields = {
    'number of digests': expected.length,
    'Digest-Value': expected.map(({ digest }) => digest),
    flags: expected.map(({ flags }) => flags),
  };
  return { expected, fields };
}

function ofHeader(output: Json): Meaning | undefined {
  if (typeof output !== 'string') return undefined;
  const parsed = referenceOutput({ op: 'parseHeader', input: output });
  const isSound = Array.isArray(parsed) && parsed.length === output.split(',').length;
  return { expected: output, fields: { syntax: isSound || output, ...ofEntities(parsed)?.fields } };
}

function ofWire(output: Json): Meaning | undefined {
  if (!isHex(output)) return undefined;
  const expected = output.toUpperCase();
  const upToEach = fieldsOf(expected).map(([name, end]) => [name, expected.slice(0, end * 2)]);
  return { expected, fields: { ...Object.fromEntries(upToEach), bytes: expected } };
}

function ofFrame(output: Json): Meaning | undefined {
  const ignored = 'whether the frame is ignored';
  if (output === null) return { expected: null, fields: { [ignored]: true } };
  const entity = entityOf(output);
  if (!entity || !isJsonObject(output) || typeof output.origin !== 'string') return undefined;
  return {
    expected: { origin: output.origin, ...entity },
    fields: { [ignored]: false, Origin: output.origin, 'Digest-Value': entity.digest, flags: entity.flags },
  };
}

const READERS: Record<string, (output: Json) => Meaning | undefined> = {
  encode: ofDigest,
  decode: ofKeys,
  contains: (output) =>
    typeof output === 'boolean'
      ? { expected: output, fields: { 'whether the URI matches': output } }
      : undefined,
  parseHeader: ofEntities,
  formatHeader: ofHeader,
  encodeFrame: ofWire,
  decodeFrame: ofFrame,
};

/** Nothing for an output of the wrong shape. */
export const meaningOf = (output: Json, op: string): Meaning | undefined => READERS[op]?.(output);
