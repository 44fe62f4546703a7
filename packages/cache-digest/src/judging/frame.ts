import { type Case, type Difference, isJsonObject, type Json } from '@conformkit/core';
import type { ReceivedFrame } from '#schemas/received-frame';
import { isHex } from '../domain/hex.js';
import { differs, NOT_HEX, withTypoHint } from './difference.js';
import { compareEntity, entityIn, inventedFlag, isDefined, surplusFlag, withDefinedFlags } from './header.js';

/** Each field of a frame, with the offset at which it ends. */
export function fieldsOf(frame: string): [name: string, end: number][] {
  return [
    ['Length', 3],
    ['Type', 4],
    ['Flags', 5],
    ['Stream Identifier', 9],
    ['Origin-Len', 11],
    ['Origin', 11 + Number.parseInt(frame.slice(18, 22), 16)],
    ['Digest-Value', Number.POSITIVE_INFINITY],
  ];
}

/** Names the first field of an encoded frame that is wrong. */
export function compareEncodedFrame(output: Json, { expected }: Case): Difference | undefined {
  if (!isHex(output)) return NOT_HEX;
  const compared = { expected: String(expected).toUpperCase(), actual: output.toUpperCase() };
  let start = 0;
  for (const [name, end] of fieldsOf(compared.expected)) {
    const [want, got] = [compared.expected, compared.actual].map((hex) => hex.slice(start * 2, end * 2));
    if (want !== got) return { ...differs(`frame field ${name}`, want, got, `at byte ${start}`), compared };
    start = end;
  }
  return undefined;
}

/** A decoder may report the frame's four undefined flag bits, under any names, if they are set. */
function inventedIn(
  flags: readonly string[],
  defined: readonly string[],
  frame: string,
): Difference | undefined {
  const undefinedBits = Number.parseInt(frame.charAt(8), 16).toString(2).replaceAll('0', '').length;
  const flag =
    surplusFlag(flags.filter(isDefined), defined) ?? flags.filter((name) => !isDefined(name))[undefinedBits];
  return flag === undefined ? undefined : inventedFlag(flag);
}

function compareFrame(output: Json, { input, expected }: Case): Difference | undefined {
  const want = expected as unknown as ReceivedFrame;
  if (want === null)
    return output === null ? undefined : { kind: 'did not ignore a frame on a stream other than 0' };
  if (output === null) return { kind: 'ignored a frame on stream 0' };
  const got = entityIn(output);
  if (!got || !isJsonObject(output) || typeof output.origin !== 'string') {
    return { kind: 'the output is not {origin, digest, flags}, with the digest in hex' };
  }
  if (output.origin !== want.origin) return differs('Origin', want.origin, output.origin);
  return compareEntity(want, withDefinedFlags(got)) ?? inventedIn(got.flags, want.flags, String(input));
}

export function compareDecodedFrame(output: Json, testCase: Case): Difference | undefined {
  return withTypoHint(compareFrame(output, testCase), [output], ['origin', 'digest', 'flags']);
}
