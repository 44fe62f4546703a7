import { type IpPacket, UDP } from './ip.js';

/** A UDP datagram or a TCP segment. */
export interface Segment {
  /** An address and a port. */
  from: string;
  to: string;
  bytes: Buffer;
  /** The length of the payload as it was sent. */
  length: number;
  /** Why `bytes` is not the whole payload. */
  loss?: string;
  tcp?: { sequence: number; opens: boolean; closes: boolean; resets: boolean };
}

function lossOf({ fragment }: IpPacket, captured: number, length: number): string | undefined {
  if (fragment) return 'the packet is an IP fragment, and fragments are not reassembled';
  if (captured >= length) return undefined;
  return `the packet is truncated: only ${captured} of its ${length} bytes of payload were captured; capture with a larger snap length`;
}

/** The segment in a UDP or TCP packet, or nothing if its header is cut short or invalid. */
export function segmentOf(packet: IpPacket): Segment | undefined {
  const { bytes } = packet;
  const isUdp = packet.protocol === UDP;
  const minHeader = isUdp ? 8 : 20;
  if (bytes.length < minHeader) return undefined;
  const start = isUdp ? minHeader : (bytes.readUInt8(12) >> 4) * 4;
  const end = (isUdp && bytes.readUInt16BE(4)) || packet.length;
  if (start < minHeader || end < start) return undefined;
  const payload = bytes.subarray(start, end);
  const segment: Segment = {
    from: `${packet.from}:${bytes.readUInt16BE(0)}`,
    to: `${packet.to}:${bytes.readUInt16BE(2)}`,
    bytes: payload,
    length: end - start,
    loss: lossOf(packet, payload.length, end - start),
  };
  if (isUdp) return segment;
  const flags = bytes.readUInt8(13);
  segment.tcp = {
    sequence: bytes.readUInt32BE(4),
    closes: (flags & 1) !== 0,
    opens: (flags & 2) !== 0,
    resets: (flags & 4) !== 0,
  };
  return segment;
}
