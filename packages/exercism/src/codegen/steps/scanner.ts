/** A mistake in a step. Whoever knows the step's place turns it into an `InputError`. */
export class StepError extends Error {}

/** Reads a line of the step notation from left to right. */
export class Scanner {
  #offset = 0;

  constructor(private readonly text: string) {}

  get rest(): string {
    return this.text.slice(this.#offset).trim();
  }

  /** Takes what matches at this very spot. */
  takeAdjacent(pattern: RegExp): RegExpExecArray | undefined {
    const sticky = new RegExp(pattern.source, 'y');
    sticky.lastIndex = this.#offset;
    const match = sticky.exec(this.text) ?? undefined;
    if (match) this.#offset = sticky.lastIndex;
    return match;
  }

  /** Takes what matches after any spaces. */
  take(pattern: RegExp): RegExpExecArray | undefined {
    return this.takeAdjacent(new RegExp(`\\s*(?:${pattern.source})`));
  }

  expect(pattern: RegExp, wanted: string): RegExpExecArray {
    return this.take(pattern) ?? this.fail(wanted);
  }

  fail(wanted: string): never {
    throw new StepError(`expected ${wanted}, found ${this.rest ? JSON.stringify(this.rest) : 'the end'}`);
  }

  /** Reads items with commas between them, and the bracket that closes them. */
  list<T>(close: string, read: () => T): T[] {
    const end = new RegExp(`[\\${close}]`);
    const items: T[] = [];
    while (!this.take(end)) {
      if (items.length > 0) this.expect(/,/, `"," or "${close}"`);
      items.push(read());
    }
    return items;
  }
}
