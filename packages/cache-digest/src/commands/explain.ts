import { toHex } from '../domain/hex.js';
import { showBits } from '../reference/bits.js';
import { PARAMETER_BITS, readCodes, readParameters } from '../reference/codes.js';
import type { Flag } from '../reference/flags.js';
import { FLAGS } from '../reference/flags.js';
import { decodeFrame } from '../reference/frame.js';
import { parseHeader } from '../reference/header.js';

/** The keys of a digest beyond this many are checked and counted, but not listed. */
const MAX_LISTED = 100_000;

const MEANINGS: Record<Flag, string> = {
  reset: 'earlier digests for this origin no longer apply',
  complete: 'the digests so far cover the whole cache',
  validators: 'keys include ETags',
  stale: 'the responses are stale',
};

// Each function yields lines, so that what precedes a mistake can still be shown.

export function* explainDigest(digest: Uint8Array): Iterable<string> {
  const length = digest.length * 8;
  yield `Digest-Value  ${toHex(digest.subarray(0, 32))}${digest.length > 32 ? '…' : ''} (${length} bits)`;
  const { nbits, pbits } = readParameters(digest);
  const row = (at: number | string, field: string, bits: string, meaning: string): string =>
    `  ${String(at).padStart(Math.max(3, String(length).length))}  ${field.padEnd(10)} ${bits.padEnd(Math.max(7, pbits + 7))}  ${meaning}`.trimEnd();
  yield row('bit', 'field', 'bits', 'meaning');
  yield row(0, 'log2(N)', showBits(digest, 0, 5), `${nbits}, so N = ${2 ** nbits}`);
  yield row(
    5,
    'log2(P)',
    showBits(digest, 5, PARAMETER_BITS),
    `${pbits}, so P = ${2 ** pbits}; keys have ${nbits + pbits} bits`,
  );
  let count = 0;
  let last = PARAMETER_BITS;
  for (const { start, end, quotient, remainder, key } of readCodes(digest)) {
    last = end;
    if (++count > MAX_LISTED) continue;
    const bits = `${showBits(digest, start, end - pbits)} ${showBits(digest, end - pbits, end)}`;
    yield row(start, `key ${count}`, bits, `${key} (Q ${quotient}, R ${remainder})`);
  }
  if (count > MAX_LISTED) yield `  and ${count - MAX_LISTED} more keys`;
  if (last < length) yield row(last, 'padding', showBits(digest, last, length), '');
}

function* explainEntity(digest: Uint8Array, flags: readonly string[]): Iterable<string> {
  for (const name of flags) {
    const flag = FLAGS.find((known) => known === name);
    yield `Flag          ${name}: ${flag ? MEANINGS[flag] : 'not defined by the draft'}`;
  }
  if (digest.length > 0) yield* explainDigest(digest);
  else yield 'Digest-Value  empty';
}

export function* explainHeader(value: string): Iterable<string> {
  for (const [index, { digest, flags }] of parseHeader(value).entries()) {
    if (index > 0) yield '';
    yield* explainEntity(digest, flags);
  }
}

export function* explainFrame(bytes: Uint8Array): Iterable<string> {
  const frame = decodeFrame(bytes);
  yield `Length        ${bytes.length - 9}`;
  yield 'Type          0xD (CACHE_DIGEST)';
  yield `Stream        ${frame ? 0 : 'not 0, so a server must ignore this frame'}`;
  if (!frame) return;
  yield `Origin        ${frame.origin} (${frame.origin.length} bytes)`;
  yield* explainEntity(frame.digest, frame.flags);
}
