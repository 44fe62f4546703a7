export const TCP = 6;
export const UDP = 17;
const IPV6_FRAGMENT = 44;
const IPV6_AUTHENTICATION = 51;
/** Hop-by-hop options, routing, fragment, authentication and destination options. */
const IPV6_EXTENSIONS = [0, 43, IPV6_FRAGMENT, IPV6_AUTHENTICATION, 60];

export interface IpPacket {
  protocol: number;
  from: string;
  to: string;
  /** What was captured of the payload, without the link's padding. */
  bytes: Buffer;
  /** The length of the payload as it was sent. */
  length: number;
  fragment?: { id: number; isFirst: boolean };
}

const ipv4Address = (bytes: Buffer, at: number): string =>
  `${bytes[at]}.${bytes[at + 1]}.${bytes[at + 2]}.${bytes[at + 3]}`;

function ipv6Address(bytes: Buffer, at: number): string {
  const groups = Array.from({ length: 8 }, (_, index) => bytes.readUInt16BE(at + 2 * index).toString(16));
  return `[${groups.join(':').replace(/(^|:)0(:0)+(:|$)/, '::')}]`;
}

function fragmentOf(id: number, offset: number, hasMore: boolean): IpPacket['fragment'] {
  return offset > 0 || hasMore ? { id, isFirst: offset === 0 } : undefined;
}

function ipv4(bytes: Buffer): IpPacket | undefined {
  const start = (bytes.readUInt8(0) & 15) * 4;
  if (start < 20 || bytes.length < start) return undefined;
  // The length is 0 where the network card was left to cut the packet into segments.
  const end = bytes.readUInt16BE(2) || bytes.length;
  if (end < start) return undefined;
  const flags = bytes.readUInt16BE(6);
  return {
    protocol: bytes.readUInt8(9),
    from: ipv4Address(bytes, 12),
    to: ipv4Address(bytes, 16),
    bytes: bytes.subarray(start, end),
    length: end - start,
    fragment: fragmentOf(bytes.readUInt16BE(4), flags & 0x1fff, (flags & 0x2000) !== 0),
  };
}

function ipv6(bytes: Buffer): IpPacket | undefined {
  let start = 40;
  if (bytes.length < start) return undefined;
  const end = start + (bytes.readUInt16BE(4) || bytes.length - start);
  let protocol = bytes.readUInt8(6);
  let fragment: IpPacket['fragment'];
  while (IPV6_EXTENSIONS.includes(protocol) && fragment?.isFirst !== false) {
    if (bytes.length < start + 8) return undefined;
    let size = (bytes.readUInt8(start + 1) + 1) * 8;
    if (protocol === IPV6_AUTHENTICATION) size = (bytes.readUInt8(start + 1) + 2) * 4;
    if (protocol === IPV6_FRAGMENT) {
      const flags = bytes.readUInt16BE(start + 2);
      fragment = fragmentOf(bytes.readUInt32BE(start + 4), flags >> 3, (flags & 1) !== 0);
      size = 8;
    }
    protocol = bytes.readUInt8(start);
    start += size;
  }
  if (end < start) return undefined;
  const [from, to] = [ipv6Address(bytes, 8), ipv6Address(bytes, 24)];
  return { protocol, from, to, bytes: bytes.subarray(start, end), length: end - start, fragment };
}

/** An IPv4 or IPv6 packet, or nothing if its header is cut short or invalid. */
export function ipPacketOf(bytes: Buffer): IpPacket | undefined {
  const version = (bytes[0] ?? 0) >> 4;
  if (version === 4) return ipv4(bytes);
  return version === 6 ? ipv6(bytes) : undefined;
}
