/** A file's lines, cut out one at a time so that a large file is not held twice. */
export class Lines {
  /** The number of the line that was taken last. */
  number = 0;
  readonly #text: string;
  #start = 0;
  #upcoming: string | undefined;

  constructor(text: string, otherLineEnds: RegExp) {
    this.#text = text.includes('\r') ? text.replace(otherLineEnds, '\n') : text;
    this.#start = text.startsWith('\uFEFF') ? 1 : 0;
    this.#upcoming = this.#cut();
  }

  /** The next line, without moving past it. Nothing at the end of the file. */
  peek(): string | undefined {
    return this.#upcoming;
  }

  take(): string | undefined {
    const line = this.#upcoming;
    this.#upcoming = this.#cut();
    this.number++;
    return line;
  }

  #cut(): string | undefined {
    const start = this.#start;
    if (start > this.#text.length) return undefined;
    const found = this.#text.indexOf('\n', start);
    const end = found === -1 ? this.#text.length : found;
    this.#start = end + 1;
    return this.#text.slice(start, end);
  }
}
