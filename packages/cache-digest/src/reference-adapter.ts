import type { Reference } from '@conformkit/core';
import type { Entities } from '#schemas/entities';
import type { Frame } from '#schemas/frame';
import type { Query } from '#schemas/query';
import type { Source } from '#schemas/source';
import { fromHex, toHex } from './domain/hex.js';
import {
  CacheDigestError,
  contains,
  decode,
  decodeFrame,
  encode,
  encodeFrame,
  formatHeader,
  parseHeader,
} from './index.js';

const withBytes = <T extends { digest: string }>(value: T) => ({ ...value, digest: fromHex(value.digest) });
const withHex = <T extends { digest: Uint8Array }>(value: T) => ({ ...value, digest: toHex(value.digest) });

/** The library behind the kit's operations, which carry bytes as hex and keys as decimal strings. */
export const reference: Reference = {
  operations: {
    encode: (source: Source) => toHex(encode(source)),
    decode(hex: string) {
      const { nbits, pbits, keys } = decode(fromHex(hex));
      return { nbits, pbits, keys: Array.from(keys, String) };
    },
    contains: ({ digest, uri, etag }: Query) => contains(fromHex(digest), uri, etag),
    parseHeader: (value: string) => parseHeader(value).map(withHex),
    formatHeader: (entities: Entities) => formatHeader(entities.map(withBytes)),
    encodeFrame: (frame: Frame) => toHex(encodeFrame(withBytes(frame))),
    decodeFrame(hex: string) {
      const frame = decodeFrame(fromHex(hex));
      return frame && withHex(frame);
    },
  },
  isRejection: (error) => error instanceof CacheDigestError,
};
