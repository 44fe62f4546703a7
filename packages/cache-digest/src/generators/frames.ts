import type { GeneratedCase } from '@conformkit/core';
import { type Arbitrary, constant, constantFrom, nat, oneof, record, tuple } from 'fast-check';
import { ORIGIN } from './cache.js';
import {
  type Entity,
  entity,
  entitySize,
  entityTraits,
  FLAG_BITS,
  hugeDigest,
  simplerEntities,
} from './entities.js';
import { hexField, namesOf } from './model.js';
import { ShrinkingArbitrary } from './shrinking.js';

const specRef = 'cache-digest-02 2; RFC 7540 4.1';

/** Its host is a legal name, up to 261 bytes. */
function originOfLength(bytes: number): string {
  return `https://${'a'.repeat(bytes - 20).replace(/(.{58})../g, '$1.a')}.example.com`;
}

type Frame = Entity & { origin: string };

const frame: Arbitrary<Frame> = tuple(
  constantFrom(
    ORIGIN,
    'http://example.com',
    'https://example.com:8443',
    'https://[2001:db8::1]',
    'https://xn--bcher-kva.example',
    ...[127, 128, 255, 256].map(originOfLength),
  ),
  entity,
  oneof({ arbitrary: constant({}), weight: 11 }, { arbitrary: record({ digest: hugeDigest }), weight: 1 }),
).map(([origin, content, huge]) => ({ origin, ...content, ...huge }));

/** A payload over 2^14 bytes needs the peer's consent (RFC 7540 4.2). */
const isOversize = (content: Frame): boolean => payloadOf(content).length / 2 > 2 ** 14;

const smallFrame = frame.filter((content) => !isOversize(content));

function traitsOf(content: Frame): string[] {
  const { origin } = content;
  return [
    ...entityTraits(content),
    ...namesOf({
      'unusual-origin': origin !== ORIGIN,
      'long-origin': origin.length > 126,
      'oversize-frame': isOversize(content),
    }),
  ];
}

function payloadOf({ origin, digest }: Frame, originLength = origin.length): string {
  return hexField(originLength, 2) + Buffer.from(origin).toString('hex').toUpperCase() + digest;
}

function wireOf(content: Frame, { payload = payloadOf(content), spareFlags = 0, stream = 0 } = {}): string {
  const flags = content.flags.reduce((sum, flag) => sum + FLAG_BITS[flag], spareFlags * 0x10);
  return `${hexField(payload.length / 2, 3)}0D${hexField(flags, 1)}${hexField(stream, 4)}${payload}`;
}

/** Cases made from a frame and a number, which shrinks towards 0. */
function framesWith(
  frames: Arbitrary<Frame>,
  amounts: Arbitrary<number>,
  caseOf: (content: Frame, amount: number) => GeneratedCase,
): Arbitrary<GeneratedCase> {
  return new ShrinkingArbitrary<[Frame, number]>(tuple(frames, amounts), {
    caseOf: (sample) => caseOf(...sample),
    *neighbours([content, amount]) {
      for (let less = 0; less < amount; less++) yield [content, less];
      yield [{ ...content, origin: ORIGIN }, amount];
      for (const simpler of simplerEntities(content)) yield [{ ...content, ...simpler }, amount];
    },
    size: ([content, amount]) => entitySize(content) + amount,
  });
}

export const encodedFrames = framesWith(frame, constantFrom(0), (content) => ({
  description: 'A frame for an origin, a digest and its flags.',
  op: 'encodeFrame',
  input: content,
  expected: wireOf(content),
  ...(isOversize(content) && { mayReject: true }),
  specRef,
  traits: traitsOf(content),
}));

export const decodedFrames = framesWith(frame, nat(31), (content, spareBits) => {
  const [spareFlags, isReserved] = [spareBits % 16, spareBits >= 16];
  return {
    description: 'A frame on stream 0. Undefined flags and the reserved bit are ignored.',
    op: 'decodeFrame',
    input: wireOf(content, { spareFlags, stream: isReserved ? 2 ** 31 : 0 }),
    expected: content,
    ...(isOversize(content) && { mayReject: true }),
    specRef,
    traits: [
      ...traitsOf(content),
      ...namesOf({ 'undefined-flag': spareFlags > 0, 'reserved-bit': isReserved }),
    ],
  };
});

type Outcome = Pick<GeneratedCase, 'description' | 'input' | 'expected' | 'rejects' | 'mayReject'>;

const FAULTS: Record<string, (content: Frame, amount: number) => Outcome> = {
  'other-stream': (content, amount) => ({
    description: 'A frame on a stream other than 0 is ignored.',
    input: wireOf(content, { stream: 2 ** (amount - 1) }),
    expected: null,
    mayReject: true,
  }),
  'origin-overrun': (content, amount) => ({
    description: 'Origin-Len reaches past the payload.',
    input: wireOf(content, {
      payload: payloadOf(content, content.origin.length + content.digest.length / 2 + amount),
    }),
    rejects: 'the payload is too short for its origin',
  }),
  'truncated-frame': (content, amount) => ({
    description: 'The frame ends before its Length is reached.',
    input: wireOf(content).slice(0, -2 * Math.min(amount, 28)),
    rejects: 'the frame is truncated',
  }),
};

export const faultyFrames: Arbitrary<GeneratedCase> = oneof(
  ...Object.entries(FAULTS).map(([name, spoil]) =>
    framesWith(smallFrame, oneof(constant(0), nat(30)), (content, amount) => ({
      ...spoil(content, amount + 1),
      op: 'decodeFrame',
      specRef: 'cache-digest-02 2, 2.2; RFC 7540 4.2',
      tags: ['invalid'],
      traits: [name, ...traitsOf(content)],
    })),
  ),
);
