/** Writes bits, the most significant first, into a buffer whose size is known in advance. */
export class BitWriter {
  readonly #view: DataView;
  #index = 0;
  #used = 0;

  constructor(maxBits: number) {
    // Each write touches five bytes.
    this.#view = new DataView(new ArrayBuffer(Math.ceil(maxBits / 8) + 5));
  }

  zeros(count: number): void {
    const end = this.#used + count;
    this.#index += end >>> 3;
    this.#used = end & 7;
  }

  /** Writes the low `width` bits of a value, from 1 to 32. */
  write(value: number, width: number): void {
    const bits = value << (32 - width);
    this.#view.setInt32(this.#index, (this.#view.getUint8(this.#index) << 24) | (bits >>> this.#used));
    this.#view.setUint8(this.#index + 4, bits << (8 - this.#used));
    this.zeros(width);
  }

  /** What was written, padded with zeros to a whole byte. */
  finish(): Uint8Array {
    return new Uint8Array(this.#view.buffer.slice(0, this.#index + Math.sign(this.#used)));
  }
}

function bitAt(bytes: Uint8Array, position: number): number {
  return ((bytes[Math.floor(position / 8)] ?? 0) >> (7 - (position % 8))) & 1;
}

export function readBits(bytes: Uint8Array, start: number, width: number): number {
  let value = 0;
  for (let position = start; position < start + width; position++) value = value * 2 + bitAt(bytes, position);
  return value;
}

/** The position of the first 1 bit from `start` on, if there is one. */
export function findOne(bytes: Uint8Array, start: number): number | undefined {
  for (let position = start; position < bytes.length * 8; position++) {
    if (bitAt(bytes, position)) return position;
  }
  return undefined;
}

/** A range of bits as zeros and ones, for people to read. A long one loses its middle. */
export function showBits(bytes: Uint8Array, start: number, end: number): string {
  if (end - start > 64) return `${showBits(bytes, start, start + 8)}…${showBits(bytes, end - 40, end)}`;
  return Array.from({ length: end - start }, (_, offset) => bitAt(bytes, start + offset)).join('');
}
