import { SbeError } from '../error.js';
import type { Member, Scalar } from '../model.js';

/** A position in bytes that never moves past their end. */
export class Cursor {
  readonly view: DataView;
  readonly #end: number;

  constructor(
    readonly bytes: Uint8Array,
    readonly little: boolean,
    public at = 0,
  ) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
    this.#end = bytes.length;
  }

  get left(): number {
    return this.#end - this.at;
  }

  /** Moves past some bytes, and gives where they start. */
  take(size: number, what: string): number {
    const { at, left } = this;
    if (size > left || size < 0) {
      throw new SbeError(
        `truncated: ${what} takes ${size} bytes, but only ${left} ${left === 1 ? 'is' : 'are'} left`,
        { offset: at },
      );
    }
    this.at += size;
    return at;
  }

  /** Reads one count of the composite that starts at `at`. */
  count(at: number, { offset, type }: Member<Scalar>): number {
    if (type.size === 2) return this.view.getUint16(at + offset, this.little);
    if (type.size === 1) return this.view.getUint8(at + offset);
    if (type.size === 0) return Number(type.min);
    return Number(type.primitive.get(this.view, at + offset, this.little));
  }
}
