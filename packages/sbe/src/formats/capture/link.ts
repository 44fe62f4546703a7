import type { Packet } from './packet.js';

const IP_ETHER_TYPES = [0x0800, 0x86dd];
const VLAN_ETHER_TYPES = [0x8100, 0x88a8, 0x9100];

/** By link type: the size of the header, and where it has an EtherType. */
const LINKS = new Map<number, { size: number; etherTypeAt?: number }>([
  [1, { size: 14, etherTypeAt: 12 }], // Ethernet
  [113, { size: 16, etherTypeAt: 14 }], // Linux cooked
  [276, { size: 20, etherTypeAt: 0 }], // Linux cooked, version 2
  [0, { size: 4 }], // BSD loopback
  [108, { size: 4 }], // OpenBSD loopback
  ...[12, 14, 101, 228, 229].map((rawIp) => [rawIp, { size: 0 }] as const),
]);

export const isKnownLink = (linkType: number): boolean => LINKS.has(linkType);

/** The bytes after the link's header, unless it says that they are not IP. There are none if it is cut short. */
export function ipBytesOf({ linkType, bytes }: Packet): Buffer | undefined {
  const link = LINKS.get(linkType);
  if (!link) return undefined;
  let { size, etherTypeAt } = link;
  while (etherTypeAt !== undefined && size <= bytes.length) {
    const etherType = bytes.readUInt16BE(etherTypeAt);
    if (IP_ETHER_TYPES.includes(etherType)) break;
    if (!VLAN_ETHER_TYPES.includes(etherType)) return undefined;
    etherTypeAt = size + 2;
    size += 4;
  }
  return bytes.subarray(size);
}
