import { type Json, type JsonObject, stringifyJson } from '@conformkit/core';
import type { Block, Counters, Data, Group, Member, Message, Model } from '../../reference/model.js';
import type { Choices } from '../choices/choices.js';
import { sizeTraits, traitIf } from '../traits.js';
import { putInteger } from './numbers.js';
import { allowedSize, drawLarge, type Odds } from './sizes.js';
import { BINARY, drawBinary, drawText, textTraits } from './texts.js';
import { type Path, ValueWriter } from './value-writer.js';

/** Some bytes, and the value that a decoder finds in them. */
export interface Written<T extends Json = Json> {
  value: T;
  bytes: Buffer;
  /** How many of the bytes a decoder has to read. The rest is padding. */
  needed: number;
}

export interface Style {
  countOdds: Odds;
  lengthOdds: Odds;
  /** About how many characters of JSON the long groups of a message may take. */
  budget: number;
  /** The same for one group of up to 257 entries. Default: `budget`. */
  shortGroupBudget?: number;
  /** Whether bytes that a decoder must ignore, such as padding, are not zero. */
  isUntidy?: boolean;
}

const COUNTS = [0, 1, 1, 2, 2, 2, 3, 3, 4, 11];
/** A longer group repeats three entries, so that it is quick to make, and no power of two brings it back in step. */
const MAX_DISTINCT = 4;
const SHORT_GROUP = 257;
const NEVER: Odds = [0, 0];
const UNTIDY_BYTE = 0xa5;
/** A decoder can get by without reading the other counters. */
const NEEDED_COUNTERS = ['blockLength', 'templateId', 'version', 'numInGroup', 'length'];

const endOf = (members: readonly Member[]): number =>
  Math.max(0, ...members.map(({ offset, type }) => (type.size > 0 ? offset + type.size : 0)));

function joined<T extends Json>(value: T, parts: readonly Omit<Written, 'value'>[]): Written<T> {
  let [at, needed] = [0, 0];
  for (const part of parts) {
    if (part.needed > 0) needed = at + part.needed;
    at += part.bytes.length;
  }
  return { value, needed, bytes: Buffer.concat(parts.map(({ bytes }) => bytes)) };
}

/** `count` entries, which go round the distinct ones. */
function cycled(distinct: readonly Written[], count: number): Written {
  const value: Json[] = new Array(count);
  let [size, needed] = [0, 0];
  for (let index = 0; index < count; index++) {
    const entry = distinct[index % distinct.length] as Written;
    value[index] = entry.value;
    if (entry.needed > 0) needed = size + entry.needed;
    size += entry.bytes.length;
  }
  return {
    value,
    needed,
    bytes: Buffer.allocUnsafe(size).fill(Buffer.concat(distinct.map(({ bytes }) => bytes))),
  };
}

const countsOf = ({ blockLength, groups, data }: Block) => ({
  blockLength,
  numGroups: groups.length,
  numVarDataFields: data.length,
});

/** Draws one message of a schema, together with its bytes. */
export class MessageWriter {
  readonly out: ValueWriter;
  /** Each group and var-data that was written, with its value. */
  readonly parts: { part: Group | Data; value: Json; path: Path; choices: Choices }[] = [];
  /** Whether a group's count is the null value of its type. The standard allows that, but common encoders do not. */
  hasFullCount = false;
  #budget: number;

  constructor(
    private readonly model: Model,
    private readonly style: Style,
  ) {
    this.out = new ValueWriter(model.littleEndian, style.isUntidy === true);
    this.#budget = style.budget;
  }

  message(message: Message, choices: Choices): Written<JsonObject> {
    const { header, id: schemaId, version } = this.model;
    const start = this.#counters(header, { ...countsOf(message), templateId: message.id, schemaId, version });
    const body = this.#block(message, choices, [], false);
    return joined(body.value, [start, body]);
  }

  #blank(size: number): Buffer {
    return Buffer.allocUnsafe(size).fill(this.style.isUntidy ? UNTIDY_BYTE : 0);
  }

  #counters({ size, counts }: Counters<never>, values: Record<string, number>): Omit<Written, 'value'> {
    const bytes = this.#blank(size);
    const members: Member[] = Object.values(counts);
    for (const { name, offset, type } of members)
      putInteger(bytes.subarray(offset, offset + type.size), values[name] ?? 0, this.model.littleEndian);
    return { bytes, needed: endOf(members.filter(({ name }) => NEEDED_COUNTERS.includes(name))) };
  }

  #block(block: Block, choices: Choices, path: Path, isRepeated: boolean): Written<JsonObject> {
    const bytes = this.#blank(block.blockLength);
    const values = Object.entries(this.out.members(block.fields, choices, bytes, path));
    const parts = [...block.groups, ...block.data].map((part) => {
      const [own, ownPath] = [choices.part(part.name), [...path, part.name]];
      const written =
        'dimension' in part ? this.#group(part, own, ownPath, isRepeated) : this.#data(part, own, isRepeated);
      this.parts.push({ part, value: written.value, path: ownPath, choices: own });
      values.push([part.name, written.value]);
      return written;
    });
    return joined(Object.fromEntries(values), [{ bytes, needed: endOf(block.fields) }, ...parts]);
  }

  /** The greatest of the counts that the budget allows. */
  #affordable(counts: number[], entries: Written[]): number {
    const costs = entries.map(({ value, bytes }) => stringifyJson(value).length + 2 * bytes.length);
    const cost = Math.max(...costs);
    // A decoder may guard against a vast count of entries that take no bytes.
    const most = entries[0]?.bytes.length === 0 ? SHORT_GROUP : this.#budget / cost;
    const { shortGroupBudget = Infinity } = this.style;
    const fits = (other: number): boolean =>
      other <= most && (other > SHORT_GROUP || other * cost <= shortGroupBudget);
    const count = counts.findLast(fits) ?? Math.min(...counts);
    this.#budget -= count * cost;
    return count;
  }

  #group(group: Group, choices: Choices, path: Path, isRepeated: boolean): Written {
    const counter = group.dimension.counts.numInGroup.type;
    const allowed = (size: number): number => allowedSize(size, counter, true);
    const large = drawLarge(choices, isRepeated ? NEVER : this.style.countOdds).map(allowed);
    let count = large.at(-1) ?? allowed(choices.oneOf('count', COUNTS));
    const repeats = count > MAX_DISTINCT;
    const distinct = Array.from({ length: repeats ? 3 : count }, (_, index) =>
      this.#block(group, choices.inEntry(index), [...path, index], isRepeated || repeats),
    );
    if (repeats) count = this.#affordable([allowed(3), ...large, count], distinct);
    const isFull = count === 256 ** counter.size - 1;
    this.hasFullCount ||= isFull;
    this.out.note([
      ...traitIf(count > 0 && path.length > 1, 'nested-entries'),
      ...traitIf(count > 0, 'entries'),
      ...traitIf(count > 1, 'several-entries'),
      ...traitIf(isFull, 'full-count'),
      ...sizeTraits('count', count),
    ]);
    const dimensions = this.#counters(group.dimension, { ...countsOf(group), numInGroup: count });
    const entries = cycled(distinct, count);
    return joined(entries.value, [dimensions, entries]);
  }

  #data({ prefix, charset }: Data, choices: Choices, isRepeated: boolean): Written {
    const large = drawLarge(choices, isRepeated ? NEVER : this.style.lengthOdds).at(-1);
    const wanted = large ?? (choices.chance('filled', 0.85) ? 1 + choices.upTo('data length', 23) : 0);
    const counter = prefix.counts.length.type;
    const size = allowedSize(
      Math.ceil(allowedSize(wanted, counter, false) / charset.unit) * charset.unit,
      counter,
      false,
    );
    const isBinary = charset === BINARY && size > 0;
    const text = isBinary ? '' : drawText(choices, charset, size, true);
    const bytes = isBinary ? drawBinary(choices, size) : (charset.encode(text) ?? Buffer.alloc(0));
    this.out.note([
      ...textTraits(text),
      ...traitIf(isBinary, 'binary-data'),
      ...sizeTraits('length', bytes.length),
    ]);
    return joined(isBinary ? { hex: bytes.toString('hex') } : text, [
      this.#counters(prefix, { length: bytes.length }),
      { bytes, needed: bytes.length },
    ]);
  }
}
