import type { DecodedMessage } from '../reference/codec/decode.js';
import type { SbeError } from '../reference/error.js';

/** Where some bytes are. In a packet of a capture, `offset` counts from the start of the UDP or TCP payload. */
export interface Spot {
  /** The file, with the line if known. */
  place: string;
  packet?: number;
  /** Such as `TCP 10.0.0.1:40000 > 10.0.0.2:9000`. */
  flow?: string;
  offset: number;
}

/** What reading a file of messages comes across. */
export type Frame = { spot: Spot } & (
  | { kind: 'message'; bytes: Buffer; decoded: DecodedMessage }
  /** A message that the reference cannot decode. Unless `isWhole`, nothing tells where it ends. */
  | { kind: 'invalid'; bytes: Buffer; error: SbeError; isWhole: boolean }
  /** A fault in what carries the messages: the framing, a flow or the capture. */
  | { kind: 'broken'; problem: string }
);

/** A spot without its offset. */
export function placeOf({ place, packet, flow }: Spot): string {
  if (packet === undefined) return place;
  return flow === undefined ? `${place}: packet ${packet}` : `${place}: packet ${packet} (${flow})`;
}

export const originOf = (spot: Spot): string => `${placeOf(spot)} at offset ${spot.offset}`;
