/** Reads a given number of bytes from pieces of any size, and holds no more than that needs. */
export class ByteReader {
  /** How many bytes have been taken. */
  offset = 0;
  #bytes: Buffer = Buffer.alloc(0);
  readonly #pieces: Iterator<Buffer>;

  constructor(pieces: Iterable<Buffer>) {
    this.#pieces = pieces[Symbol.iterator]();
  }

  /** The next bytes, without moving past them. There are fewer only at the end. */
  peek(size: number): Buffer {
    if (this.#bytes.length < size) {
      const parts = [this.#bytes];
      for (let length = this.#bytes.length; length < size; ) {
        const next = this.#pieces.next();
        if (next.done) break;
        parts.push(next.value);
        length += next.value.length;
      }
      this.#bytes = Buffer.concat(parts);
    }
    return this.#bytes.subarray(0, size);
  }

  take(size: number): Buffer {
    const bytes = this.peek(size);
    this.#bytes = this.#bytes.subarray(bytes.length);
    this.offset += bytes.length;
    return bytes;
  }

  *rest(): Iterable<Buffer> {
    yield this.take(this.#bytes.length);
    for (let next = this.#pieces.next(); !next.done; next = this.#pieces.next()) yield next.value;
  }

  close(): void {
    this.#pieces.return?.();
  }
}
