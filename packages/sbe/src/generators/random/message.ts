import type { Json, JsonObject } from '@conformkit/core';
import { integerBytes, traitIf } from './encoding.js';
import { layoutOf, lengthSizeOf, nameOf } from './layout.js';
import { type Block, type Data, type Group, type RandomSchema, SCHEMA_ID } from './random-schema.js';

/** The features of a block's schema that a codec might get wrong, even in a group with no entries. */
function traitsOf(block: Block, version: number, depth: number): string[] {
  const { fields, end, length } = layoutOf(block, version);
  const groups = block.groups.filter(({ since }) => since <= version);
  const data = block.data.filter(({ since }) => since <= version);
  return [
    ...fields.flatMap(({ type, gap }) => [...type.traits, ...traitIf(gap, 'offset')]),
    ...traitIf(length > end, depth > 0 ? 'padded-entry' : 'padded-root'),
    ...traitIf(groups.length > 1, 'sibling-groups'),
    ...groups.flatMap((group) => [
      'group',
      ...traitIf(depth > 0, 'nested-group'),
      ...traitIf(group.dimensions.join() !== '2,2', 'custom-dimensions'),
      ...traitsOf(group, version, depth + 1),
    ]),
    ...data.flatMap(() => ['var-data', ...traitIf(depth > 0, 'data-in-entry')]),
  ];
}

class MessageWriter {
  readonly chunks: Buffer[] = [];
  readonly traits: string[] = [];
  /** How many bytes of padding the message ends with so far. */
  trailing = 0;
  /** How many entries of each group have been written. */
  readonly #entryCounts = new Map<string, number>();

  constructor(
    private readonly bigEndian: boolean,
    private readonly writer: number,
    private readonly reader: number,
  ) {}

  integer(value: number, size: number): void {
    this.chunks.push(integerBytes(value, size, this.bigEndian));
    this.trailing = 0;
  }

  /** Writes what the writer's version has, and returns what the reader's version sees of it. */
  block(block: Block, path: string): JsonObject {
    const entry = this.#entryCounts.get(path) ?? 0;
    this.#entryCounts.set(path, entry + 1);
    const values: JsonObject = {};
    const visit = (name: string, since: number, kind: string, write: () => Json | undefined): void => {
      const isWritten = since <= this.writer;
      const isRead = since <= this.reader;
      const value = isWritten ? write() : null;
      if (isRead && value !== undefined) values[name] = value;
      if (isWritten && !isRead) this.traits.push('newer-message', `added-${kind}`);
      if (isRead && !isWritten) this.traits.push('older-message', `added-${kind}`);
    };

    const { fields, end, length } = layoutOf(block, this.writer);
    const bytes = Buffer.alloc(length);
    this.chunks.push(bytes);
    this.trailing = length - end;
    for (const [index, { type, since }] of block.fields.entries()) {
      visit(nameOf(path, 'F', index), since, path ? 'entry-field' : 'field', () => {
        const sample = type.sample(entry, this.bigEndian);
        sample.bytes.copy(bytes, fields[index]?.offset);
        if (since <= this.reader) this.traits.push(...sample.traits);
        return sample.value;
      });
    }
    for (const [index, group] of block.groups.entries()) {
      const name = nameOf(path, 'G', index);
      visit(name, group.since, 'group', () => this.#group(group, name, group.countAt(entry)));
    }
    for (const [index, data] of block.data.entries()) {
      visit(nameOf(path, 'D', index), data.since, 'data', () => this.#data(data, data.textAt(entry)));
    }
    return values;
  }

  #group(group: Group, name: string, count: number): Json {
    this.integer(layoutOf(group, this.writer).length, lengthSizeOf(group, group.dimensions[0]));
    this.integer(count, group.dimensions[1]);
    this.traits.push(...traitIf(count > 0, 'entries'), ...traitIf(count > 1, 'several-entries'));
    return Array.from({ length: count }, () => this.block(group, name));
  }

  #data({ isText, lengthSize }: Data, text: string): Json {
    // No UTF-8 text holds the byte ff.
    const bytes = Buffer.concat([Buffer.from(isText ? [] : [0xff, 0]), Buffer.from(text)]);
    this.integer(bytes.length, lengthSize);
    this.chunks.push(bytes);
    this.traits.push(
      ...traitIf(!isText, 'binary-data'),
      ...traitIf(isText && bytes.length > text.length, 'non-ascii'),
    );
    return isText ? text : { hex: bytes.toString('hex') };
  }
}

/**
 * A schema's message as version `writer` encodes it, with the values that version `reader` finds in it.
 * `needed` is its length without the padding at its end.
 */
export function messageOf(
  { root, header, bigEndian }: RandomSchema,
  { writer = 0, reader = 0, templateId = 1 } = {},
) {
  const out = new MessageWriter(bigEndian, writer, reader);
  out.integer(layoutOf(root, writer).length, lengthSizeOf(root, header[0]));
  for (const value of [templateId, SCHEMA_ID, writer]) out.integer(value, header[1]);
  const fields = out.block(root, '');
  const bytes = Buffer.concat(out.chunks);
  const traits = [
    ...out.traits,
    ...traitsOf(root, reader, 0),
    ...traitIf(bigEndian, 'big-endian'),
    ...traitIf(header.join() !== '2,2', 'custom-header'),
  ];
  return { fields, hex: bytes.toString('hex'), needed: bytes.length - out.trailing, traits };
}
