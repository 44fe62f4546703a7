// The features of draft-ietf-httpbis-cache-digest-02, by the operations that share them.

const kit = 'cache-digest';

const CODING = ['pbits-0', 'pbits-31', 'wide-key', 'byte-aligned', 'long-quotient', 'quotient-over-255'];
const COUNTS = ['several-uris', 'many-uris', 'count-rounds-up', 'count-rounds-down', 'collision'];
const TEXTS = [
  'uri-mark',
  'uri-delimiter',
  'uri-tilde',
  'uri-escape',
  'uri-upper-case',
  'uri-query',
  'uri-dot-segment',
  'uri-empty-segment',
  'unusual-origin',
  'long-uri',
  'validators',
  'missing-etag',
  'weak-etag',
  'etag-characters',
];
const ENTITY = [
  'empty-digest',
  'long-digest',
  'several-flags',
  'flag-reset',
  'flag-validators',
  'flag-stale',
];
const HEADER = [...ENTITY, 'several-digests', 'base64url-marks', 'base64-remainder'];
const FRAME = [...ENTITY, 'unusual-origin', 'long-origin', 'oversize-frame'];

/**
 * @param {string[]} pairs
 * @returns {(a: string, b: string) => boolean}
 */
const anyOf =
  (...pairs) =>
  (a, b) =>
    pairs.includes(`${a} ${b}`);

const inDigests = anyOf(
  'pbits-0 pbits-31',
  'pbits-0 wide-key',
  'pbits-0 key-over-53-bits',
  'count-rounds-up count-rounds-down',
);
const inFrames = anyOf('empty-digest long-digest', 'empty-digest oversize-frame');

/** @type {import('../pairs.js').FeatureList[]} */
export const lists = [
  {
    kit,
    part: 'encode',
    generators: ['encode', 'encode-uris', 'encode-validators'],
    features: [...CODING, ...COUNTS, ...TEXTS],
    excludes: inDigests,
  },
  {
    kit,
    part: 'contains',
    generators: ['contains'],
    features: [...CODING, ...COUNTS, ...TEXTS],
    excludes: inDigests,
  },
  {
    kit,
    part: 'decode',
    generators: ['decode'],
    features: [...CODING, 'several-keys', 'many-keys', 'large-n', 'key-over-53-bits'],
    excludes: inDigests,
  },
  {
    kit,
    part: 'parseHeader',
    generators: ['parse-header'],
    features: [...HEADER, 'upper-case-flag', 'base64-padding', 'empty-list-element', 'unusual-spacing'],
  },
  { kit, part: 'formatHeader', generators: ['format-header'], features: HEADER },
  { kit, part: 'encodeFrame', generators: ['encode-frame'], features: FRAME, excludes: inFrames },
  {
    kit,
    part: 'decodeFrame',
    generators: ['decode-frame'],
    features: [...FRAME, 'undefined-flag', 'reserved-bit'],
    excludes: inFrames,
  },
];
