import type { ByteReader } from './byte-reader.js';
import { cutShort, type Damage, MAX_RECORD_BYTES, type Packet, uint32 } from './packet.js';

/** For times in microseconds and in nanoseconds. */
const MAGICS = [0xa1b2c3d4, 0xa1b23c4d];
const FILE_HEADER = 24;
const RECORD_HEADER = 16;

export function isPcap(reader: ByteReader): boolean {
  const start = reader.peek(4);
  return start.length === 4 && [true, false].some((little) => MAGICS.includes(uint32(start, 0, little)));
}

export function* pcapPackets(reader: ByteReader): Iterable<Packet | Damage> {
  const header = reader.take(FILE_HEADER);
  if (header.length < FILE_HEADER)
    return yield { number: 1, offset: 0, problem: cutShort('the file header', FILE_HEADER, header) };
  const little = MAGICS.includes(header.readUInt32LE(0));
  // The upper bits describe a checksum at the end of each packet.
  const linkType = uint32(header, 20, little) & 0xffff;
  for (let number = 1; ; number++) {
    const { offset } = reader;
    const record = reader.take(RECORD_HEADER);
    if (record.length === 0) return;
    if (record.length < RECORD_HEADER)
      return yield { number, offset, problem: cutShort("the packet's header", RECORD_HEADER, record) };
    const length = uint32(record, 8, little);
    if (length > MAX_RECORD_BYTES)
      return yield { number, offset, problem: `impossible packet length ${length}` };
    const bytes = reader.take(length);
    if (bytes.length < length)
      return yield { number, offset, problem: cutShort('the packet', length, bytes) };
    yield { number, linkType, bytes };
  }
}
