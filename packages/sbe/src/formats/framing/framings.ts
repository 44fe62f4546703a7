import type { Model } from '../../reference/model.js';

/** What the first bytes of a frame say. `start` is where its message starts, and `end` where the frame ends. */
export type Prefix =
  { kind: 'frame'; start: number; end?: number } | { kind: 'short' } | { kind: 'bad'; problem: string };

export interface Framing {
  name: string;
  /** Completes "the bytes look like …". */
  looks: string;
  prefixOf(bytes: Buffer, model: Model): Prefix;
  /** Whether a prefix has a magic number, so that other bytes are not mistaken for one. */
  isMarked?: boolean;
  /** The size of the header that comes before the frames of a packet. */
  packetHeader?: number;
  /** The size of a packet header that these bytes start with, where a magic number tells. */
  markedHeader?(bytes: Buffer): number | undefined;
  /** Whether a datagram belongs to the protocol, but has no frames. */
  isEmpty?(bytes: Buffer): boolean;
}

const SHORT: Prefix = { kind: 'short' };
/** SBE 1.0 and 2.0, each in both byte orders, and CME's own. */
const SBE_ENCODINGS = [0x5be0, 0xeb50, 0x5be1, 0xeb51, 0xcafe];
const CME_ENCODING = 0xcafe;

function shortSofh(bytes: Buffer): Prefix {
  if (bytes.length < 4) return SHORT;
  if (SBE_ENCODINGS.includes(bytes.readUInt16LE(2)))
    return { kind: 'frame', start: 4, end: bytes.readUInt16LE(0) };
  const found = bytes.toString('hex', 0, 6);
  return {
    kind: 'bad',
    problem: `expected a Simple Open Framing Header with an SBE encoding type, found the bytes ${found}`,
  };
}

function sofh(bytes: Buffer): Prefix {
  if (bytes.length < 6) return SHORT;
  if (SBE_ENCODINGS.includes(bytes.readUInt16BE(4)))
    return { kind: 'frame', start: 6, end: bytes.readUInt32BE(0) };
  if (SBE_ENCODINGS.includes(bytes.readUInt16LE(4)))
    return { kind: 'frame', start: 6, end: bytes.readUInt32LE(0) };
  return shortSofh(bytes);
}

function lengthInHeader(bytes: Buffer, { header }: Model): Prefix {
  const member = header.members.find(({ name }) => name === 'frameLength' || name === 'messageLength');
  if (member?.type.size !== 2)
    return { kind: 'bad', problem: "the schema's header has no 16-bit frameLength or messageLength" };
  if (bytes.length < header.size) return SHORT;
  return { kind: 'frame', start: 0, end: bytes.readUInt16LE(member.offset) };
}

export const NO_FRAMING: Framing = {
  name: 'none',
  looks: 'messages with no framing',
  prefixOf: () => ({ kind: 'frame', start: 0 }),
};

export const FRAMINGS: readonly Framing[] = [
  NO_FRAMING,
  { name: 'sofh', looks: 'a Simple Open Framing Header', prefixOf: sofh, isMarked: true },
  { name: 'b3', looks: 'a B3 UMDF packet', prefixOf: shortSofh, isMarked: true, packetHeader: 16 },
  {
    name: 'mdp3',
    looks: 'a CME MDP3 packet',
    prefixOf: (bytes) => (bytes.length < 2 ? SHORT : { kind: 'frame', start: 2, end: bytes.readUInt16LE(0) }),
    packetHeader: 12,
    markedHeader: (bytes) => (bytes.length >= 2 && bytes.readUInt16LE(0) === CME_ENCODING ? 14 : undefined),
  },
  { name: 'coinbase', looks: 'a Coinbase Derivatives packet', prefixOf: lengthInHeader, packetHeader: 24 },
  {
    name: 'memx',
    looks: 'a MEMX-UDP packet',
    prefixOf: (bytes) =>
      bytes.length < 2 ? SHORT : { kind: 'frame', start: 2, end: 2 + bytes.readUInt16BE(0) },
    packetHeader: 20,
    // A heartbeat or the end of a session.
    isEmpty: (bytes) => bytes.length === 18 && bytes.readUInt8(0) <= 1 && bytes.readUInt8(1) === 18,
  },
];
