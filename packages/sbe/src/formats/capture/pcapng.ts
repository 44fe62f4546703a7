import type { ByteReader } from './byte-reader.js';
import { cutShort, type Damage, MAX_RECORD_BYTES, type Packet, uint16, uint32 } from './packet.js';

const SECTION = 0x0a0d0d0a;
const INTERFACE = 1;
const OBSOLETE_PACKET = 2;
const SIMPLE_PACKET = 3;
const ENHANCED_PACKET = 6;
const BYTE_ORDER_MAGIC = 0x1a2b3c4d;
/** A block has its type and length before its body, and its length again after it. */
const MIN_BLOCK = 12;

interface Interface {
  linkType: number;
  snapLength: number;
}

export function isPcapng(reader: ByteReader): boolean {
  const start = reader.peek(4);
  return start.length === 4 && start.readUInt32LE(0) === SECTION;
}

/** The body of the next block, or what is wrong with it. */
function takeBody(reader: ByteReader, length: number, little: boolean): Buffer | string {
  if (length < MIN_BLOCK || length % 4 !== 0 || length > MAX_RECORD_BYTES)
    return `impossible block length ${length}`;
  const block = reader.take(length);
  if (block.length < length) return cutShort('the block', length, block);
  const again = uint32(block, length - 4, little);
  if (again !== length) return `the block starts with length ${length}, but ends with length ${again}`;
  return block.subarray(8, -4);
}

/** The packet in a block, or what is wrong with it. */
function packetIn(
  type: number,
  body: Buffer,
  little: boolean,
  interfaces: readonly Interface[],
): Omit<Packet, 'number'> | string {
  const start = type === SIMPLE_PACKET ? 4 : 20;
  if (body.length < start) return 'the block is too short for a packet';
  let id = 0;
  if (type === ENHANCED_PACKET) id = uint32(body, 0, little);
  if (type === OBSOLETE_PACKET) id = uint16(body, 0, little);
  const source = interfaces[id];
  if (!source) return `the packet is from interface ${id}, which its section does not describe`;
  const length =
    type === SIMPLE_PACKET
      ? Math.min(uint32(body, 0, little), source.snapLength || Infinity)
      : uint32(body, 12, little);
  if (start + length > body.length) return `a packet of ${length} bytes does not fit in its block`;
  return { linkType: source.linkType, bytes: body.subarray(start, start + length) };
}

export function* pcapngPackets(reader: ByteReader): Iterable<Packet | Damage> {
  let little = true;
  let interfaces: Interface[] = [];
  for (let number = 1; ; ) {
    const { offset } = reader;
    const start = reader.peek(MIN_BLOCK);
    if (start.length === 0) return;
    if (start.length < MIN_BLOCK)
      return yield { number, offset, problem: cutShort('the smallest block', MIN_BLOCK, start) };
    const type = uint32(start, 0, little);
    if (type === SECTION) {
      little = start.readUInt32LE(8) === BYTE_ORDER_MAGIC;
      if (uint32(start, 8, little) !== BYTE_ORDER_MAGIC)
        return yield { number, offset, problem: 'the pcapng section has no byte-order mark' };
      interfaces = [];
    }
    const body = takeBody(reader, uint32(start, 4, little), little);
    if (typeof body === 'string') return yield { number, offset, problem: body };
    if (type === INTERFACE) {
      if (body.length < 8)
        return yield { number, offset, problem: 'the block is too short for an interface' };
      interfaces.push({ linkType: uint16(body, 0, little), snapLength: uint32(body, 4, little) });
    } else if (type === ENHANCED_PACKET || type === SIMPLE_PACKET || type === OBSOLETE_PACKET) {
      const packet = packetIn(type, body, little, interfaces);
      if (typeof packet === 'string') return yield { number, offset, problem: packet };
      yield { number: number++, linkType: packet.linkType, bytes: packet.bytes };
    }
  }
}
