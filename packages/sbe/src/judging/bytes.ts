import { type Json, stringifyJson } from '@conformkit/core';
import { toJson } from '../domain/json-values.js';
import { readerOf, textOf } from '../reference/codec/read-value.js';
import type { Composite, Model } from '../reference/model.js';
import { EXTRA_MEMBER, endOf, memberSpans, type Span, spansOf } from './spans.js';
import { hasTwoNulls, nullMarkerOf, sameValue } from './values.js';

/** One way in which some bytes are not the expected ones. */
export interface Mismatch {
  role: string;
  text: string;
  /** Where in the actual bytes. */
  offset: number;
  size: number;
}

/** A span together with the buffer that it points into. */
export type BufferSpan = Span & { bytes: Buffer };

/** A long group can be wrong in every entry, so the comparison stops after about this many. */
const MAX_MISMATCHES = 100;

const sliceOf = ({ bytes, offset, size }: BufferSpan): Buffer => bytes.subarray(offset, offset + size);

function valueIn(span: BufferSpan, { littleEndian }: Model): Json {
  const { type, charset, bytes, offset } = span;
  if (type) return toJson(readerOf(type, littleEndian)(new DataView(bytes.buffer, bytes.byteOffset), offset));
  if (charset) return toJson(textOf(sliceOf(span), charset));
  return sliceOf(span).toString('hex');
}

export function showValue(span: BufferSpan, model: Model): string {
  const text = stringifyJson(valueIn(span, model));
  return text.length > 120 ? `${text.slice(0, 120).toWellFormed()}…` : text;
}

export class ByteComparison {
  readonly mismatches: Mismatch[] = [];
  /** The actual bytes, split into fields. */
  readonly spans: BufferSpan[];

  /** With `nullMonth`, a MonthYear whose month is 255 counts as null, as the official responder writes it. */
  constructor(
    private readonly model: Model,
    expected: Buffer,
    actual: Buffer,
    private readonly nullMonth = false,
  ) {
    const wanted = spansOf(model, expected).map((span) => ({ ...span, bytes: expected }));
    // If the length is right, use the expected layout, so that one wrong count does not shift every later field.
    const sameLength = expected.length === actual.length;
    this.spans = (sameLength ? wanted : spansOf(model, actual)).map((span) => ({ ...span, bytes: actual }));
    const found = new Map(sameLength ? [] : this.spans.map((span) => [span.path, span]));
    for (const [index, span] of wanted.entries()) {
      const counterpart = sameLength ? this.spans[index] : found.get(span.path);
      if (counterpart) this.#compare(span, counterpart);
      if (this.mismatches.length >= MAX_MISMATCHES && this.mismatches.at(-1)?.role !== 'padding') break;
    }

    const mapped = endOf(wanted);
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

  /** Whether the member that marks a null composite is null. For a decimal, a null exponent is not enough. */
  #isMarkedNull(type: Composite, span: BufferSpan): boolean {
    const marker = nullMarkerOf(type);
    if (!marker || valueIn(span, this.model) !== null) return false;
    return valueIn({ ...span, type: marker.type, offset: span.offset + marker.offset }, this.model) === null;
  }

  /** Any bytes that mark the composite as null will do. */
  #isNullComposite(type: Composite, span: BufferSpan): boolean {
    if (this.#isMarkedNull(type, span)) return true;
    return this.nullMonth && Object(valueIn(span, this.model)).month === 255;
  }

  #compareMembers(type: Composite, want: BufferSpan, got: BufferSpan): void {
    const membersOf = ({ offset, bytes }: BufferSpan): BufferSpan[] =>
      memberSpans(want.path, offset, type.size, type.members).map((span) => ({ ...span, bytes }));
    const found = membersOf(got);
    for (const [index, member] of membersOf(want).entries()) {
      // Equal decimals may differ in mantissa and exponent, so only their padding is left to compare.
      if (!type.decimal || member.role === 'padding') this.#compare(member, found[index] ?? member);
    }
  }

  #compare(want: BufferSpan, got: BufferSpan): void {
    if (want.role === EXTRA_MEMBER || sliceOf(want).equals(sliceOf(got))) return;
    if (want.role === 'padding' && this.mismatches.length >= MAX_MISMATCHES) return;
    const { type } = want;
    const expected = valueIn(want, this.model);
    const actual = valueIn(got, this.model);
    if (type?.kind === 'composite') {
      if (expected === null && this.#isNullComposite(type, got)) return;
      const neitherIsNull = expected !== null && actual !== null;
      if (neitherIsNull && (!type.decimal || sameValue(type, expected, actual))) {
        this.#compareMembers(type, want, got);
        return;
      }
    }
    if (type && hasTwoNulls(type) && expected === null && actual === null) return;
    // NaN has many bit patterns, and any of them will do.
    const nullIsNaN = type?.kind === 'scalar' && Number.isNaN(type.nullValue);
    if (nullIsNaN && expected === actual && (expected === null || expected === 'NaN')) return;
    this.#addDifference(want, got);
  }

  #addDifference(want: BufferSpan, got: BufferSpan): void {
    let expected = showValue(want, this.model);
    let found = showValue(got, this.model);
    if (expected === found) {
      expected += ` (${sliceOf(want).toString('hex')})`;
      found += ` (${sliceOf(got).toString('hex')})`;
    }
    let name = want.path;
    if (want.tag !== undefined) name += ` (tag ${want.tag})`;
    this.#add(
      want.role,
      `${name} at offset ${got.offset}: expected ${expected}, found ${found}`,
      got.offset,
      got.size,
    );
  }
}
