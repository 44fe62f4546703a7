import type { Charset } from '../reference/charsets.js';
import { Cursor } from '../reference/codec/cursor.js';
import { SbeError } from '../reference/error.js';
import type { Block, Counters, Member, Model, Type } from '../reference/model.js';

/** A run of bytes and what it means. With neither a type nor a charset, it is padding. */
export interface Span {
  /** Unique among the spans of some bytes: `Order.Legs[0].Price`. */
  path: string;
  /** What it holds, such as `enum` or `padding`. Failures are grouped by this. */
  role: string;
  offset: number;
  size: number;
  tag?: number;
  type?: Type;
  charset?: Charset;
}

/** The role of a member that a schema adds to a header, to dimensions or to a length. Its value is free. */
export const EXTRA_MEMBER = 'extra member';

const MAX_ENTRIES = 2 ** 16;

/** The offset just after the last byte that the spans cover. */
export const endOf = (spans: readonly Span[]): number =>
  spans.reduce((end, { offset, size }) => Math.max(end, offset + size), 0);

/** The kind of a type as a failure names it. */
export function roleOf(type: Type): string {
  if (type.kind === 'composite' && type.decimal) return 'decimal';
  return type.kind;
}

/** The spans of the members of something that takes `size` bytes at `at`, with the padding among them. */
export function memberSpans(
  path: string,
  at: number,
  size: number,
  members: readonly (Member & { id?: number })[],
  role?: string,
): Span[] {
  const spans: Span[] = [];
  let end = 0;
  const padTo = (offset: number, next: string): void => {
    if (offset > end)
      spans.push({ path: `${path} padding ${next}`, role: 'padding', offset: at + end, size: offset - end });
  };
  for (const { name, offset, type, id } of members) {
    if (type.size === 0 || offset + type.size > size) continue;
    padTo(offset, `before ${name}`);
    spans.push({
      path: `${path}.${name}`,
      role: role ? `${name} in ${role}` : roleOf(type),
      offset: at + offset,
      size: type.size,
      tag: id,
      type,
    });
    end = offset + type.size;
  }
  padTo(size, 'at the end');
  return spans;
}

/** Splits consecutive messages into spans. It stops at the first bytes that cannot be decoded. */
export function spansOf(model: Model, bytes: Uint8Array): Span[] {
  const cursor = new Cursor(bytes, model.littleEndian);
  const spans: Span[] = [];

  function counters(path: string, role: string, { size, members, counts }: Counters<never>): number {
    const at = cursor.take(size, role);
    const standard = Object.keys(counts).map((name) => `${path}.${name}`);
    for (const span of memberSpans(path, at, size, members, role))
      spans.push(span.type && !standard.includes(span.path) ? { ...span, role: EXTRA_MEMBER } : span);
    return at;
  }

  function block(path: string, { fields, groups, data }: Block, blockLength: number): void {
    spans.push(...memberSpans(path, cursor.at, Math.min(blockLength, cursor.left), fields));
    cursor.take(blockLength, 'a block');
    for (const group of groups) {
      const at = counters(`${path}.${group.name}`, "a group's dimensions", group.dimension);
      const { blockLength: entryLength, numInGroup } = group.dimension.counts;
      const count = Math.min(cursor.count(at, numInGroup), MAX_ENTRIES + cursor.left);
      for (let index = 0; index < count; index++)
        block(`${path}.${group.name}[${index}]`, group, cursor.count(at, entryLength));
    }
    for (const { name, id, prefix, charset } of data) {
      const size = cursor.count(counters(`${path}.${name}`, 'var-data', prefix), prefix.counts.length);
      spans.push({
        path: `${path}.${name}`,
        role: 'var-data',
        offset: cursor.at,
        size: Math.min(size, cursor.left),
        tag: id,
        charset,
      });
      cursor.take(size, 'var-data');
    }
  }

  try {
    for (let number = 1; cursor.left >= model.header.size; number++) {
      const { templateId, blockLength } = model.header.counts;
      const message = model.messages.find(({ id }) => id === cursor.count(cursor.at, templateId));
      const prefix = number === 1 ? '' : `#${number} `;
      const at = counters(`${prefix}header`, 'the header', model.header);
      if (!message) break;
      block(prefix + message.name, message, cursor.count(at, blockLength));
    }
  } catch (error) {
    if (!(error instanceof SbeError)) throw error;
  }
  return spans;
}
