import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isAmbiguousCount } from '../src/domain/undecided.ts';
import { hashValue, keySetOf, render } from '../src/generators/model.ts';
import {
  CacheDigestError,
  contains,
  decode,
  decodeFrame,
  encode,
  encodeFrame,
  formatHeader,
  parseHeader,
} from '../src/index.ts';

const holds = (...parts) => fc.assert(fc.property(...parts), { seed: 2, numRuns: 400 });
const hex = (bytes) => Buffer.from(bytes).toString('hex').toUpperCase();
const pbits = fc.integer({ min: 0, max: 31 });
const uris = fc.array(
  fc.nat().map((n) => `https://example.com/${n}`),
  { minLength: 1, maxLength: 70, size: 'max' },
);
const flags = fc.subarray(['reset', 'complete', 'validators', 'stale']);

test('encoding agrees with a model on bit strings, in any order, and decodes to its keys', () => {
  holds(
    pbits,
    uris.filter(({ length }) => !isAmbiguousCount(length)),
    (pbits, uris) => {
      const model = keySetOf(uris, pbits);
      const digest = encode({ pbits, uris: uris.toReversed() });
      expect(hex(digest)).toBe(render(model).hex);
      expect(decode(digest)).toEqual({ ...model, keys: BigUint64Array.from(model.keys) });
    },
  );
});

test('every member is found, with any characters and with its ETag', () => {
  const entry = fc.tuple(fc.string({ unit: 'binary', minLength: 1 }), fc.constantFrom(null, '"a"', 'W/"b"'));
  holds(pbits, fc.array(entry), (pbits, entries) => {
    const digest = decode(
      encode({ pbits, uris: entries.map(([uri]) => uri), etags: entries.map(([, etag]) => etag) }),
    );
    return entries.every(([uri, etag]) => contains(digest, uri, etag));
  });
});

test('any bytes are refused, or are the one coding of their keys', () => {
  holds(fc.uint8Array({ maxLength: 8 }), (bytes) => {
    let digest: ReturnType<typeof decode>;
    try {
      digest = decode(bytes);
    } catch (error) {
      return error instanceof CacheDigestError;
    }
    return render({ ...digest, keys: [...digest.keys] }).hex === hex(bytes);
  });
});

test('headers and frames come back as they were written, and a cut frame is refused', () => {
  const entity = fc.record({ digest: fc.uint8Array({ minLength: 1 }), flags });
  holds(fc.array(entity, { minLength: 1 }), fc.domain(), fc.nat(), (entities, host, cut) => {
    expect(parseHeader(formatHeader(entities))).toEqual(entities);
    const frame = { origin: `https://${host}`, ...entities[0] };
    const bytes = encodeFrame(frame);
    expect(decodeFrame(bytes)).toEqual(frame);
    expect(() => decodeFrame(bytes.subarray(0, cut % bytes.length))).toThrow(CacheDigestError);
  });
});

test('a key beyond 2^53 keeps every digit', () => {
  const keys = [2n ** 53n + 1n, 2n ** 53n + 2n];
  expect([...decode(Buffer.from(render({ nbits: 31, pbits: 31, keys }).hex, 'hex')).keys]).toEqual(keys);
});

const source = { pbits: 7, uris: ['https://example.com/'] };
const frame = { origin: 'https://example.com', digest: new Uint8Array(), flags: [] };

test.for([
  ['from 0 to 31, found 1.5', () => encode({ ...source, pbits: 1.5 })],
  ['non-empty string', () => encode({ ...source, uris: [''] })],
  ['lone surrogate', () => encode({ ...source, uris: ['https://example.com/\ud800'] })],
  ['as many etags as uris (1), found 0', () => encode({ ...source, etags: [] })],
  ['ETag with its quotes', () => encode({ ...source, etags: ['v1'] })],
  ['as a Uint8Array', () => contains('09D650E0', 'https://example.com/')],
  ['key 2, at bit 19, has 4 of the 7 bits', () => decode(Buffer.from('09D650', 'hex'))],
  ['ends in 14 zero bits', () => decode(Buffer.from('01C000', 'hex'))],
  ['padding has the wrong length', () => parseHeader('AfdA=')],
  ['unused bits', () => parseHeader('AcB')],
  ['expected a flag', () => formatHeader([{ digest: Uint8Array.of(1, 192), flags: ['a\r\nb'] }])],
  ['an empty digest needs a flag', () => formatHeader([frame])],
  ['at most 65535', () => encodeFrame({ ...frame, origin: 'a'.repeat(65536) })],
  ['found "fresh"', () => encodeFrame({ ...frame, flags: ['fresh'] })],
])('an error says: %s', ([message, action]) => {
  expect(action).toThrow(CacheDigestError);
  expect(action).toThrow(message);
});

test('URIs that crowd into one Nth of the key range are still sorted', () => {
  const crowd = Array.from({ length: 2000 }, (_, n) => `https://example.com/${n}`)
    .filter((uri) => hashValue(uri, 5) === 9n)
    .slice(0, 32);
  expect(crowd).toHaveLength(32);
  expect(hex(encode({ pbits: 20, uris: crowd }))).toBe(render(keySetOf(crowd, 20)).hex);
});
