import { CacheDigestError, checkBytes, quote } from './error.js';
import { FLAGS, type Flag } from './flags.js';

/** The content of a CACHE_DIGEST frame. */
export interface DigestFrame {
  /** In its ASCII serialisation: `https://example.com`. */
  origin: string;
  /** The Digest-Value, not yet decoded. It may be empty, for example with `reset`. */
  digest: Uint8Array;
  flags: readonly Flag[];
}

const TYPE = 0xd;
const HEADER_BYTES = 9;
const ORIGIN_START = HEADER_BYTES + 2;

function checkOrigin(origin: string): void {
  if (typeof origin !== 'string' || /[^!-~]/.test(origin)) {
    throw new CacheDigestError(`expected an origin in visible ASCII, found ${quote(origin)}`);
  }
}

function bitOf(flag: Flag): number {
  if (!FLAGS.includes(flag))
    throw new CacheDigestError(`expected a flag (${FLAGS.join(', ')}), found ${quote(flag)}`);
  return 1 << FLAGS.indexOf(flag);
}

/** Writes a whole HTTP/2 frame, on stream 0. Throws `CacheDigestError`. */
export function encodeFrame({ origin, digest, flags }: DigestFrame): Uint8Array {
  checkOrigin(origin);
  checkBytes(digest, 'the digest');
  const length = 2 + origin.length + digest.length;
  if (origin.length >= 2 ** 16)
    throw new CacheDigestError(`the origin has ${origin.length} bytes; at most 65535 fit`);
  if (length >= 2 ** 24) throw new CacheDigestError(`the payload has ${length} bytes; at most 16777215 fit`);
  const frame = Buffer.alloc(HEADER_BYTES + length);
  frame.writeUIntBE(length, 0, 3);
  frame[3] = TYPE;
  frame[4] = flags.reduce((bits, flag) => bits | bitOf(flag), 0);
  frame.writeUInt16BE(origin.length, HEADER_BYTES);
  frame.write(origin, ORIGIN_START, 'latin1');
  frame.set(digest, ORIGIN_START + origin.length);
  return new Uint8Array(frame);
}

/**
 * Reads one whole HTTP/2 frame. Gives `null` for one on a stream other than 0, which a server must ignore.
 * Throws `CacheDigestError`.
 */
export function decodeFrame(bytes: Uint8Array): DigestFrame | null {
  checkBytes(bytes, 'the frame');
  const frame = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const length = frame.length - HEADER_BYTES;
  if (length < 0) {
    throw new CacheDigestError(
      `the frame is truncated: its header takes ${HEADER_BYTES} bytes, and it has ${frame.length}`,
    );
  }
  if (frame[3] !== TYPE)
    throw new CacheDigestError(`the frame's type is ${frame[3]}; CACHE_DIGEST is ${TYPE}`);
  const declared = frame.readUIntBE(0, 3);
  if (declared !== length) {
    throw new CacheDigestError(`the frame's Length is ${declared}, but its payload has ${length} bytes`);
  }
  if (frame.readUInt32BE(5) % 2 ** 31 !== 0) return null;
  if (length < 2) throw new CacheDigestError(`Origin-Len takes 2 bytes, and the payload has ${length}`);
  const originLength = frame.readUInt16BE(HEADER_BYTES);
  if (originLength > length - 2) {
    throw new CacheDigestError(`Origin-Len is ${originLength}, but only ${length - 2} bytes follow it`);
  }
  const origin = frame.toString('latin1', ORIGIN_START, ORIGIN_START + originLength);
  checkOrigin(origin);
  return {
    origin,
    digest: new Uint8Array(frame.subarray(ORIGIN_START + originLength)),
    flags: FLAGS.filter((flag) => frame.readUInt8(4) & bitOf(flag)),
  };
}
