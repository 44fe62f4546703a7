import type { Operation } from '@conformkit/core';
import { validate as decoded } from '#schemas/decoded';
import { validate as entities } from '#schemas/entities';
import { validate as frame } from '#schemas/frame';
import { validate as header } from '#schemas/header';
import { validate as hex } from '#schemas/hex';
import { validate as match } from '#schemas/match';
import { validate as query } from '#schemas/query';
import { validate as receivedFrame } from '#schemas/received-frame';
import { validate as source } from '#schemas/source';
import { compareDecoded, compareMatch } from './judging/decoded.js';
import { compareEncoded } from './judging/digest.js';
import { compareDecodedFrame, compareEncodedFrame } from './judging/frame.js';
import { compareFormattedHeader, compareParsedHeader } from './judging/header.js';

export const operations = {
  encode: {
    summary: '{pbits, uris, etags?} → the digest in hex',
    input: source,
    expected: hex,
    compare: compareEncoded,
  },
  decode: {
    summary: 'a digest in hex → {nbits, pbits, keys}, with keys as decimal strings',
    input: hex,
    expected: decoded,
    compare: compareDecoded,
  },
  contains: {
    summary: '{digest, uri, etag?} → true or false',
    input: query,
    expected: match,
    compare: compareMatch,
  },
  parseHeader: {
    summary: 'the value of a Cache-Digest header → [{digest, flags}]',
    input: header,
    expected: entities,
    compare: compareParsedHeader,
  },
  formatHeader: {
    summary: '[{digest, flags}] → the value of a Cache-Digest header',
    input: entities,
    expected: header,
    compare: compareFormattedHeader,
  },
  encodeFrame: {
    summary: '{origin, digest, flags} → a whole CACHE_DIGEST frame in hex',
    input: frame,
    expected: hex,
    compare: compareEncodedFrame,
  },
  decodeFrame: {
    summary: 'a whole frame in hex → {origin, digest, flags}, or null if it is ignored',
    input: hex,
    expected: receivedFrame,
    compare: compareDecodedFrame,
  },
} satisfies Record<string, Operation>;
