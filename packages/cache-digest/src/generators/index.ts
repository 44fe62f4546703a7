import type { Generator } from '@conformkit/core';
import { plainCaches, unusualCaches, validatorCaches } from './cache-arbitraries.js';
import { decodings } from './decoding.js';
import { encodings, excessivePbits } from './encoding.js';
import { decodedFrames, encodedFrames, faultyFrames } from './frames.js';
import { formattedHeaders, malformedHeaders, parsedHeaders } from './headers.js';
import { queries } from './queries.js';

/** Each keeps to one operation, so that `fuzz` can drop those that an implementation does not support. */
export const generators: readonly Generator[] = [
  { name: 'encode', cases: encodings(plainCaches), weight: 6 },
  { name: 'encode-uris', cases: encodings(unusualCaches), weight: 4 },
  { name: 'encode-validators', cases: encodings(validatorCaches), weight: 2 },
  { name: 'encode-invalid', cases: excessivePbits },
  { name: 'decode', cases: decodings, weight: 3 },
  { name: 'contains', cases: queries, weight: 4 },
  { name: 'parse-header', cases: parsedHeaders, weight: 2 },
  { name: 'parse-header-invalid', cases: malformedHeaders },
  { name: 'format-header', cases: formattedHeaders },
  { name: 'encode-frame', cases: encodedFrames },
  { name: 'decode-frame', cases: decodedFrames },
  { name: 'decode-frame-invalid', cases: faultyFrames },
];
