import type { GeneratedCase } from '@conformkit/core';
import { type Arbitrary, constantFrom, nat, oneof, tuple } from 'fast-check';
import { ORIGIN } from './cache.js';
import { type Entity, entity, entitySize, entityTraits, FLAG_BITS, simplerEntities } from './entities.js';
import { hexField, namesOf } from './model.js';
import { ShrinkingArbitrary } from './shrinking.js';

const specRef = 'cache-digest-02 2; RFC 7540 4.1';

/** Over 255 bytes, so that both lengths need a second byte; its host is still a legal name. */
const LONG_ORIGIN = `https://${`${'a'.repeat(59)}.`.repeat(4)}example.com`;

type Frame = Entity & { origin: string };

const frame: Arbitrary<Frame> = tuple(
  constantFrom(
    ORIGIN,
    'http://example.com',
    'https://example.com:8443',
    'https://[2001:db8::1]',
    LONG_ORIGIN,
  ),
  entity,
).map(([origin, content]) => ({ origin, ...content }));

function traitsOf(content: Frame): string[] {
  const { origin } = content;
  return [
    ...entityTraits(content),
    ...namesOf({ 'unusual-origin': origin !== ORIGIN, 'long-origin': origin === LONG_ORIGIN }),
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
  amounts: Arbitrary<number>,
  caseOf: (content: Frame, amount: number) => GeneratedCase,
): Arbitrary<GeneratedCase> {
  return new ShrinkingArbitrary<[Frame, number]>(tuple(frame, amounts), {
    caseOf: (sample) => caseOf(...sample),
    *neighbours([content, amount]) {
      for (let less = 0; less < amount; less++) yield [content, less];
      yield [{ ...content, origin: ORIGIN }, amount];
      for (const simpler of simplerEntities(content)) yield [{ ...content, ...simpler }, amount];
    },
    size: ([content, amount]) => entitySize(content) + amount,
  });
}

export const encodedFrames = framesWith(constantFrom(0), (content) => ({
  description: 'A frame for an origin, a digest and its flags.',
  op: 'encodeFrame',
  input: content,
  expected: wireOf(content),
  specRef,
  traits: traitsOf(content),
}));

export const decodedFrames = framesWith(nat(31), (content, spareBits) => {
  const [spareFlags, isReserved] = [spareBits % 16, spareBits >= 16];
  return {
    description: 'A frame on stream 0. Undefined flags and the reserved bit are ignored.',
    op: 'decodeFrame',
    input: wireOf(content, { spareFlags, stream: isReserved ? 2 ** 31 : 0 }),
    expected: content,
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
    input: wireOf(content).slice(0, -2 * amount),
    rejects: 'the frame is truncated',
  }),
};

export const faultyFrames: Arbitrary<GeneratedCase> = oneof(
  ...Object.entries(FAULTS).map(([name, spoil]) =>
    framesWith(nat(27), (content, amount) => ({
      ...spoil(content, amount + 1),
      op: 'decodeFrame',
      specRef: 'cache-digest-02 2, 2.2; RFC 7540 4.2',
      tags: ['invalid'],
      traits: [name, ...traitsOf(content)],
    })),
  ),
);
