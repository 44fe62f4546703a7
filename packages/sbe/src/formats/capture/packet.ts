/** No packet or block of a sound capture is longer. */
export const MAX_RECORD_BYTES = 2 ** 24;

/** `number` counts from 1, as in Wireshark. */
export interface Packet {
  number: number;
  linkType: number;
  bytes: Buffer;
}

/** Damage to the capture file itself, after which nothing can be read. `offset` is in the file. */
export interface Damage {
  number: number;
  offset: number;
  problem: string;
}

export const uint16 = (bytes: Buffer, at: number, little: boolean): number =>
  little ? bytes.readUInt16LE(at) : bytes.readUInt16BE(at);

export const uint32 = (bytes: Buffer, at: number, little: boolean): number =>
  little ? bytes.readUInt32LE(at) : bytes.readUInt32BE(at);

export const cutShort = (what: string, size: number, found: Buffer): string =>
  `the capture is truncated: ${what} takes ${size} bytes, but the file ends after ${found.length}`;
