import type { Frame, Spot } from '../frame.js';
import type { Reading } from '../framing/reading.js';
import { datagramLikenessOf } from '../framing/recognise.js';
import { Splitter } from '../framing/splitter.js';
import type { Segment } from './segment.js';
import { type Skipped, type Strays, skippedError } from './strays.js';

/** The datagrams to one address and port. */
export class UdpFlow {
  isSbe: boolean;
  #skipped: Skipped | undefined;

  constructor(
    private readonly reading: Reading,
    private readonly strays: Strays,
  ) {
    this.isSbe = reading.ports.length > 0;
  }

  *add({ bytes, loss }: Segment, spot: Spot): Iterable<Frame> {
    const { framing, model } = this.reading;
    if (!loss && (bytes.length === 0 || framing.isEmpty?.(bytes))) return;
    if (!this.isSbe) {
      const likeness = datagramLikenessOf(bytes, framing, model);
      if (likeness === 'short' && loss) return yield { kind: 'broken', spot, problem: loss };
      const isSbe = likeness === 'sure' || (likeness === 'likely' && !this.#skipped);
      if (!isSbe) {
        // A packet header alone is a heartbeat, if the flow turns out to be SBE.
        if (bytes.length === framing.packetHeader) return;
        this.#skipped ??= { first: spot, count: 0 };
        this.#skipped.count++;
        return this.strays.addPayload(spot, bytes);
      }
      this.isSbe = true;
      if (this.#skipped) yield skippedError(this.#skipped);
    }
    for (const frame of new Splitter(this.reading, true).add(bytes, spot)) {
      if (loss && frame.kind !== 'message') break;
      yield frame;
    }
    if (loss) yield { kind: 'broken', spot: { ...spot, offset: bytes.length }, problem: loss };
  }
}
