const MAX_BYTES = 4096;
const MAX_LINES = 25;

/** The end of what a process printed, in bounded memory. */
export class LogTail {
  #bytes: Buffer = Buffer.alloc(0);

  add(chunk: Buffer): void {
    this.#bytes = Buffer.concat([this.#bytes, chunk.subarray(-MAX_BYTES)]).subarray(-MAX_BYTES);
  }

  toString(): string {
    const lines = this.#bytes.toString().split(/\r?\n/);
    return lines
      .filter((line) => line.trim() !== '')
      .slice(-MAX_LINES)
      .join('\n');
  }
}
