import type { Case, Difference, Json } from '@conformkit/core';
import type { Source } from '#schemas/source';
import { attempt } from '../domain/attempt.js';
import { fromHex, isHex } from '../domain/hex.js';
import { findOne, readBits, showBits } from '../reference/bits.js';
import { type Code, PARAMETER_BITS, readCodes, readParameters } from '../reference/codes.js';
import { quote } from '../reference/error.js';
import { keyOf } from '../reference/key.js';
import { differs, NOT_HEX } from './difference.js';

/** The codes of a digest, up to its first mistake if it has one. */
interface Reading {
  bytes: Uint8Array;
  codes: Code[];
  mistake?: string;
}

function read(hex: string): Reading {
  const bytes = fromHex(hex);
  const codes: Code[] = [];
  const outcome = attempt(() => {
    for (const code of readCodes(bytes)) codes.push(code);
  });
  return { bytes, codes, mistake: outcome.ok ? undefined : outcome.problem };
}

/** The first URI that has a key, with its ETag. */
function ownerOf(key: bigint, width: number, { uris, etags }: Source): string | undefined {
  const index = uris.findIndex((uri, at) => {
    const hashed = attempt(() => keyOf(width, uri, etags?.[at]));
    return hashed.ok && hashed.value === key;
  });
  if (index === -1) return undefined;
  return etags?.[index] ? `${quote(uris[index])} with ETag ${etags[index]}` : quote(uris[index]);
}

/** Ones in place of the padding can read as further keys, but that is not the mistake. */
function isPaddedWithOnes({ bytes }: Reading, end: number): boolean {
  const spare = bytes.length * 8 - end;
  return spare < 8 && readBits(bytes, end, spare) === 2 ** spare - 1;
}

function compareCodes(want: Reading, got: Reading, width: number, source: Source): Difference {
  const describe = ({ key, quotient, remainder }: Code): string =>
    `${key} (Q ${quotient}, R ${remainder}; the key of ${ownerOf(key, width, source) ?? 'none of the URIs'})`;
  // One kind for a wrong, missing or extra key: which of them a bug causes depends on the hashes.
  const kind = 'wrong coded key';
  const index = want.codes.findIndex(({ key }, at) => key !== got.codes[at]?.key);
  const wanted = want.codes[index];
  if (wanted) {
    const found = got.codes[index];
    const instead = found ? describe(found) : `none: ${got.mistake ?? 'the digest ends'}`;
    const place = `coded key ${index + 1} of ${want.codes.length}, at bit ${wanted.start}`;
    return { kind, message: `${place}: expected ${describe(wanted)}, found ${instead}` };
  }
  const end = want.codes.at(-1)?.end ?? PARAMETER_BITS;
  const stop = findOne(got.bytes, end) ?? Number.POSITIVE_INFINITY;
  const holdsCode = stop + readParameters(got.bytes).pbits < got.bytes.length * 8;
  if (holdsCode && !isPaddedWithOnes(got, end)) {
    const extra = got.codes[want.codes.length];
    const message = `an extra coded key at bit ${end}, after the last one: ${extra ? describe(extra) : got.mistake}`;
    return { kind, message };
  }
  const tail = ({ bytes }: Reading): string => showBits(bytes, end, bytes.length * 8) || 'no bits';
  return differs('padding', tail(want), tail(got), `from bit ${end}`);
}

/** Names the first field of an encoded digest that is wrong. */
export function compareEncoded(output: Json, { input, expected }: Case): Difference | undefined {
  if (!isHex(output)) return NOT_HEX;
  const compared = { expected: String(expected).toUpperCase(), actual: output.toUpperCase() };
  if (compared.expected === compared.actual) return undefined;
  return { ...explain(read(compared.expected), read(output), input as unknown as Source), compared };
}

function explain(want: Reading, got: Reading, source: Source): Difference {
  if (want.mistake)
    return {
      kind: 'the expected digest is malformed',
      message: `the test case itself is wrong: ${want.mistake}`,
    };
  const { nbits, pbits } = readParameters(want.bytes);
  const header = attempt(() => readParameters(got.bytes));
  if (!header.ok) return { kind: 'the digest lacks its header', message: header.problem };
  const found = header.value;
  if (found.nbits !== nbits) {
    return differs('header field log2(N)', nbits, found.nbits, `for a count of ${source.uris.length}`);
  }
  if (found.pbits !== pbits) return differs('header field log2(P)', pbits, found.pbits);
  return compareCodes(want, got, nbits + pbits, source);
}
