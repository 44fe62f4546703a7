import { type Json, stringifyJson } from '@conformkit/core';
import { toJson } from '../domain/json-values.js';
import { readerOf, textOf } from '../reference/codec/read-value.js';
import type { Composite, Model } from '../reference/model.js';
import { memberSpans, type Span, spansOf } from './spans.js';
import { nullMarkerOf, sameValue } from './values.js';

/** One way in which some bytes are not the expected ones. */
export interface Mismatch {
  role: string;
  text: string;
  /** Where in the actual bytes. */
  offset: number;
  size: number;
}

/** A span, in the bytes that it maps. */
export type Placed = Span & { bytes: Buffer };

const sliceOf = ({ bytes, offset, size }: Placed): Buffer => bytes.subarray(offset, offset + size);

function valueIn(span: Placed, { littleEndian }: Model): Json {
  const { type, charset, bytes, offset } = span;
  if (type) return toJson(readerOf(type, littleEndian)(new DataView(bytes.buffer, bytes.byteOffset), offset));
  return charset ? toJson(textOf(sliceOf(span), charset)) : sliceOf(span).toString('hex');
}

export function showValue(span: Placed, model: Model): string {
  const text = stringifyJson(valueIn(span, model));
  return text.length > 120 ? `${text.slice(0, 120).toWellFormed()}…` : text;
}

export class ByteComparison {
  readonly mismatches: Mismatch[] = [];
  /** The map of the actual bytes. */
  readonly spans: Placed[];

  /** With `nullMonth`, a MonthYear whose month is 255 counts as null, as the official responder writes it. */
  constructor(
    private readonly model: Model,
    expected: Buffer,
    actual: Buffer,
    private readonly nullMonth = false,
  ) {
    const wanted = spansOf(model, expected).map((span) => ({ ...span, bytes: expected }));
    // Bytes of the right length are read by the right layout, so that one wrong count does not shift the rest.
    const sameLength = expected.length === actual.length;
    this.spans = (sameLength ? wanted : spansOf(model, actual)).map((span) => ({ ...span, bytes: actual }));
    const found = new Map(this.spans.map((span) => [span.path, span]));
    for (const [index, span] of wanted.entries()) {
      const twin = sameLength ? this.spans[index] : found.get(span.path);
      if (twin) this.#compare(span, twin);
    }

    const mapped = wanted.reduce((end, { offset, size }) => Math.max(end, offset + size), 0);
    const extra = actual.length - expected.length;
    const lengths = `expected ${expected.length} bytes, found ${actual.length}`;
    if (extra > 0) this.#add('length', `trailing bytes: ${lengths}`, expected.length, extra);
    else if (extra < 0) {
      const cut = wanted.find(({ offset, size }) => offset + size > actual.length);
      this.#add('length', `truncated${cut ? ` at ${cut.path}` : ''}: ${lengths}`, actual.length, 0);
    } else if (!expected.subarray(mapped).equals(actual.subarray(mapped))) {
      this.#add('bytes', `the bytes from offset ${mapped} on differ`, mapped, actual.length - mapped);
    }
  }

  /** Whether all that differs is padding, which the standard only recommends to be zero. */
  get onlyPadding(): boolean {
    return this.mismatches.every(({ role }) => role === 'padding');
  }

  #add(role: string, text: string, offset: number, size: number): void {
    this.mismatches.push({ role, text, offset, size });
  }

  /** Only one member says that a composite is null. A decimal with a null exponent reads as null, but is not. */
  #isMarkedNull(type: Composite, span: Placed): boolean {
    const marker = nullMarkerOf(type);
    if (!marker || valueIn(span, this.model) !== null) return false;
    return valueIn({ ...span, type: marker.type, offset: span.offset + marker.offset }, this.model) === null;
  }

  #compare(want: Placed, got: Placed): void {
    if (sliceOf(want).equals(sliceOf(got))) return;
    const { type, path, tag, role } = want;
    const [expected, actual] = [valueIn(want, this.model), valueIn(got, this.model)];
    if (type?.kind === 'composite') {
      if (
        expected === null &&
        (this.#isMarkedNull(type, got) || (this.nullMonth && Object(actual).month === 255))
      )
        return;
      // A decimal has several spellings.
      const isDecimal = type.decimal !== undefined;
      if (expected !== null && actual !== null && (!isDecimal || sameValue(type, expected, actual))) {
        const [wanted = [], found = []] = [want, got].map(({ offset, bytes }) =>
          memberSpans(path, offset, type.size, type.members).map((span) => ({ ...span, bytes })),
        );
        for (const [index, member] of wanted.entries()) {
          if (!isDecimal || member.role === 'padding') this.#compare(member, found[index] ?? member);
        }
        return;
      }
    }
    const isFloat = type?.kind === 'scalar' && type.primitive.isFloat;
    if (
      isFloat &&
      expected === actual &&
      (expected === null || expected === 'NaN') &&
      Number.isNaN(type.nullValue)
    )
      return;

    const [left, right] = [want, got].map((span) => showValue(span, this.model));
    const raw = (span: Placed): string => (left === right ? ` (${sliceOf(span).toString('hex')})` : '');
    const name = tag === undefined ? path : `${path} (tag ${tag})`;
    this.#add(
      role,
      `${name} at offset ${got.offset}: expected ${left}${raw(want)}, found ${right}${raw(got)}`,
      got.offset,
      got.size,
    );
  }
}
