import type { Frame, Spot } from '../frame.js';
import type { Reading } from '../framing/reading.js';
import { leadOf, startsSurely } from '../framing/recognise.js';
import { Splitter } from '../framing/splitter.js';
import type { Segment } from './segment.js';
import { type Skipped, type Strays, skippedError } from './strays.js';

type Tcp = NonNullable<Segment['tcp']>;

/** One direction of a TCP connection. At its start and after a fault, it waits for a segment that starts a frame. */
export class TcpFlow {
  isSbe: boolean;
  isClosed = false;
  /** The sequence numbers of the first byte and of the next one. */
  readonly first: number;
  #next: number;
  #received = 0;
  #splitter: Splitter | undefined;
  /** Segments that are too short to tell whether they start a frame. */
  #held: { bytes: Buffer; spot: Spot }[] = [];
  #skipped: Skipped | undefined;

  constructor(
    private readonly reading: Reading,
    private readonly strays: Strays,
    { sequence, opens }: Tcp,
  ) {
    this.first = opens ? (sequence + 1) >>> 0 : sequence;
    this.#next = this.first;
    this.isSbe = reading.ports.length > 0;
    if (this.isSbe) this.#splitter = new Splitter(reading);
  }

  *add({ bytes, length, loss }: Segment, tcp: Tcp, spot: Spot): Iterable<Frame> {
    // Sequence numbers wrap around at 2^32.
    const ahead = (tcp.sequence + (tcp.opens ? 1 : 0) - this.#next) | 0;
    if (ahead > 0)
      yield* this.#lose(
        spot,
        `a gap in the TCP stream: the ${ahead} bytes before this packet are missing or out of order`,
      );
    const repeated = Math.max(0, -ahead);
    // A keep-alive repeats one byte.
    if (repeated > this.#received + 1 && this.isSbe)
      yield {
        kind: 'broken',
        spot,
        problem: 'out of order: the packet belongs before the first of its flow',
      };
    if (ahead + length > 0) {
      this.#next = (this.#next + ahead + length) >>> 0;
      this.#received += ahead + length;
      yield* this.#take(bytes.subarray(repeated), { ...spot, offset: repeated });
      if (loss) yield* this.#lose({ ...spot, offset: bytes.length }, loss, bytes.length === 0);
    }
    if (tcp.closes) yield* this.finish();
  }

  *finish(): Iterable<Frame> {
    this.isClosed = true;
    yield* this.#start(true);
    if (this.#splitter) yield* this.#splitter.finish();
    this.#splitter = undefined;
  }

  /** Bytes are missing. That is an error unless the flow is known to be other traffic. */
  *#lose(spot: Spot, problem: string, isBlind = false): Iterable<Frame> {
    const isUndecided = this.#held.length > 0 || isBlind || this.#received === 0;
    if (this.isSbe || (isUndecided && !this.#skipped)) yield { kind: 'broken', spot, problem };
    this.#splitter = undefined;
    this.#held = [];
  }

  *#take(bytes: Buffer, spot: Spot): Iterable<Frame> {
    if (bytes.length === 0) return;
    if (this.#splitter) yield* this.#splitter.add(bytes, spot);
    else {
      this.#held.push({ bytes: Buffer.from(bytes), spot });
      yield* this.#start(false);
    }
    if (this.#splitter?.isLost) this.#splitter = undefined;
  }

  /** Drops held segments until one starts a frame, and splits from there. */
  *#start(isAll: boolean): Iterable<Frame> {
    const { framing, model } = this.reading;
    for (let [first] = this.#held; first; [first] = this.#held) {
      const start = Buffer.concat(this.#held.map(({ bytes }) => bytes));
      const lead = leadOf(start, framing, model, isAll);
      if (lead === 'short' && !isAll) return;
      if (typeof lead === 'number' && (!this.#skipped || startsSurely(start, framing, model))) {
        if (this.#skipped && !this.isSbe) yield skippedError(this.#skipped);
        this.isSbe = true;
        this.#skipped = undefined;
        const splitter = new Splitter(this.reading);
        this.#splitter = splitter;
        for (const { bytes, spot } of this.#held.splice(0)) yield* splitter.add(bytes, spot);
        return;
      }
      this.#held.shift();
      this.#skipped ??= { first: first.spot, count: 0 };
      this.#skipped.count++;
      if (!this.isSbe) this.strays.addPayload(first.spot, start);
      else if (this.#skipped.count === 1)
        yield {
          kind: 'broken',
          spot: first.spot,
          problem: 'skipped up to the next segment that starts a message',
        };
    }
  }
}
