import type { DecodedMessage } from '../../reference/codec/decode.js';
import { SbeError } from '../../reference/error.js';
import type { Frame, Spot } from '../frame.js';
import { NO_FRAMING } from './framings.js';
import type { Reading } from './reading.js';
import { adviceFor, leadOf } from './recognise.js';

const MAX_MESSAGE_BYTES = 2 ** 26;
/** Beyond this size, an unfinished message with no framing is tried again only when its bytes have doubled. */
const RETRY_BYTES = 2 ** 12;
/** Venues align frames to as many as 8 bytes. */
const ALIGNMENT = 8;

/** Splits one stream or datagram into messages, as its bytes arrive. */
export class Splitter {
  /** Whether it has met bytes whose end it cannot tell. It then takes no more. */
  isLost = false;
  #bytes: Buffer = Buffer.alloc(0);
  #waiting: Buffer[] = [];
  /** Positions in the stream: the start of `#bytes`, the end of all bytes, and the end that is worth another try. */
  #start = 0;
  #end = 0;
  #needed = 0;
  #spots: { position: number; spot: Spot }[] = [];
  #packets = 0;

  constructor(
    private readonly reading: Reading,
    private readonly isDatagram = false,
  ) {}

  /** Adds bytes. `spot` is where they are, and can be left out if they follow the last ones in the same place. */
  *add(bytes: Buffer, spot?: Spot): Iterable<Frame> {
    if (this.isLost) return;
    if (spot) this.#spots.push({ position: this.#end, spot });
    this.#waiting.push(bytes);
    this.#end += bytes.length;
    if (this.#end >= this.#needed) yield* this.#split(this.isDatagram);
  }

  /** Says that no more bytes will come. */
  finish(): Iterable<Frame> {
    return this.#split(true);
  }

  *#split(isAll: boolean): Iterable<Frame> {
    const [only] = this.#waiting;
    if (only && this.#waiting.length === 1 && this.#bytes.length === 0) this.#bytes = only;
    else this.#bytes = Buffer.concat([this.#bytes, ...this.#waiting]);
    this.#waiting = [];
    while (this.#bytes.length > 0 && !this.isLost) {
      const frame = this.#next(isAll);
      if (!frame) break;
      yield frame;
    }
    // A copy lets go of the large piece that these bytes are in.
    if (!isAll) this.#bytes = Buffer.from(this.#bytes);
    const first = this.#spots.findLastIndex(({ position }) => position <= this.#start);
    if (first > 0) this.#spots.splice(0, first);
  }

  #spotAt(index: number): Spot {
    const at = this.#start + index;
    const found = this.#spots.findLast(({ position }) => position <= at);
    if (!found) throw new Error('the first bytes of a stream need a spot');
    const { place, packet = this.#packets || undefined, flow, offset } = found.spot;
    return { place, packet, flow, offset: offset + at - found.position };
  }

  #skip(length: number): void {
    this.#bytes = this.#bytes.subarray(length);
    this.#start += length;
  }

  #broken(index: number, problem: string): Frame {
    const { framing, model } = this.reading;
    const advice = adviceFor(this.#bytes, framing, model);
    this.isLost = true;
    return { kind: 'broken', spot: this.#spotAt(index), problem: advice ? `${problem}; ${advice}` : problem };
  }

  #leadOf(isAll: boolean): number | undefined {
    const { framing, model } = this.reading;
    const { packetHeader } = framing;
    if (packetHeader === undefined) return 0;
    if (this.isDatagram) return this.#start === 0 ? packetHeader : 0;
    const lead = leadOf(this.#bytes, framing, model, isAll);
    if (typeof lead === 'number') return lead;
    return lead === 'short' ? undefined : -1;
  }

  /** The next frame, or nothing if more bytes are needed. */
  #next(isAll: boolean): Frame | undefined {
    const { framing, model } = this.reading;
    const lead = this.#leadOf(isAll);
    if (lead === -1) {
      const found = this.#bytes.toString('hex', 0, 24);
      return this.#broken(
        0,
        `expected ${framing.looks} or a message of this schema, found the bytes ${found}`,
      );
    }
    if (lead === this.#bytes.length && this.isDatagram) return undefined;
    const bytes = this.#bytes.subarray(lead);
    const prefix = framing.prefixOf(bytes, model);
    if (lead === undefined || prefix.kind === 'short') {
      if (!isAll) return undefined;
      return this.#broken(0, `truncated: the last ${this.#bytes.length} bytes are too few for a frame`);
    }
    if (prefix.kind === 'bad') return this.#broken(lead, prefix.problem);
    const { start, end } = prefix;
    if (end === undefined) return this.#unframed(isAll);
    if (end < start + model.header.size || end > MAX_MESSAGE_BYTES)
      return this.#broken(lead, `impossible frame length ${end}`);
    if (end > bytes.length && !isAll) {
      this.#needed = this.#start + lead + end;
      return undefined;
    }
    if (lead > 0) this.#packets++;
    if (end > bytes.length)
      return this.#broken(lead, `truncated: the frame takes ${end} bytes, but only ${bytes.length} are left`);
    const frame = this.#framed(bytes.subarray(start, end), lead + start);
    this.#skip(lead + end);
    return frame;
  }

  #decode(bytes: Buffer): DecodedMessage | SbeError {
    try {
      return this.reading.schema.decode(bytes);
    } catch (error) {
      if (error instanceof SbeError) return error;
      throw error;
    }
  }

  #invalid(bytes: Buffer, index: number, { problem, path, offset = 0 }: SbeError): Frame {
    const spot = this.#spotAt(index);
    const error = new SbeError(problem, { path, offset: spot.offset + offset });
    return { kind: 'invalid', spot, bytes, error, isWhole: this.reading.framing !== NO_FRAMING };
  }

  #framed(bytes: Buffer, index: number): Frame {
    const decoded = this.#decode(bytes);
    if (decoded instanceof SbeError) return this.#invalid(bytes, index, decoded);
    const rest = bytes.length - decoded.length;
    const isNewer = decoded.version > this.reading.model.version;
    if (rest >= ALIGNMENT && !isNewer && bytes.subarray(decoded.length).some((byte) => byte !== 0)) {
      const problem = `the frame has ${rest} more bytes after the end of ${decoded.message}`;
      return { kind: 'broken', spot: this.#spotAt(index + decoded.length), problem };
    }
    return { kind: 'message', spot: this.#spotAt(index), bytes: bytes.subarray(0, decoded.length), decoded };
  }

  #unframed(isAll: boolean): Frame | undefined {
    const bytes = this.#bytes;
    const decoded = this.#decode(bytes);
    if (!(decoded instanceof SbeError)) {
      const spot = this.#spotAt(0);
      this.#skip(decoded.length);
      return { kind: 'message', spot, bytes: bytes.subarray(0, decoded.length), decoded };
    }
    const mayBeUnfinished =
      bytes.length < RETRY_BYTES || /^(truncated|impossible count)/.test(decoded.problem);
    if (!isAll && mayBeUnfinished && bytes.length <= MAX_MESSAGE_BYTES) {
      this.#needed = this.#end + (bytes.length < RETRY_BYTES ? 1 : bytes.length);
      return undefined;
    }
    if (adviceFor(bytes, NO_FRAMING, this.reading.model)) return this.#broken(0, decoded.problem);
    this.isLost = true;
    return this.#invalid(bytes, 0, decoded);
  }
}
