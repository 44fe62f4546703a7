export { contains, type Digest, decode } from './reference/decode.js';
export { type DigestSource, encode } from './reference/encode.js';
export { CacheDigestError } from './reference/error.js';
export type { Flag } from './reference/flags.js';
export { type DigestFrame, decodeFrame, encodeFrame } from './reference/frame.js';
export { type DigestEntity, formatHeader, parseHeader } from './reference/header.js';
