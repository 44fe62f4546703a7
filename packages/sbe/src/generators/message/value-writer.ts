import type { Json, JsonObject } from '@conformkit/core';
import type {
  BitSet,
  Composite,
  Enum,
  Member,
  NumericArray,
  Scalar,
  Text,
  Type,
} from '../../reference/model.js';
import type { Choices } from '../choices/choices.js';
import { traitIf } from '../traits.js';
import { drawFloat, floatTraits, putFloat } from './floats.js';
import { drawInteger, drawIntegerOf, integerTraits, putInteger, rangeOf } from './numbers.js';
import { drawText, textTraits } from './texts.js';

/** The way from a message's fields to one of its values. */
export type Path = readonly (string | number)[];

/** An array repeats its values after this many. */
const DISTINCT_ELEMENTS = 3;

/** The codes of printable ASCII, from `A` on. */
const PRINTABLE = Array.from({ length: 95 }, (_, step) => 0x20 + ((0x21 + step) % 95));

const bytesOf = (bytes: Buffer, { offset, type }: Member): Buffer =>
  bytes.subarray(offset, offset + type.size);

const firstOnWire = ({ members, decimal }: Composite): Member | undefined =>
  decimal?.mantissa ?? members.find(({ type }) => type.size > 0);

/** Whether a type has a null, and it is certain what its bytes are. */
function hasNull(type: Type): boolean {
  if (!type.optional || type.kind === 'set' || type.kind === 'constant') return false;
  if (type.kind === 'composite') return hasNull(firstOnWire(type)?.type ?? { ...type, optional: false });
  return type.kind === 'scalar' || type.element.otherNull === undefined;
}

/** A decimal as text that has exactly this mantissa and exponent. */
export function spell(mantissa: bigint, exponent: number): string {
  if (exponent === 0) return String(mantissa);
  if (exponent > 0) return `${mantissa}e${exponent}`;
  const digits = String(mantissa < 0 ? -mantissa : mantissa).padStart(1 - exponent, '0');
  return `${mantissa < 0 ? '-' : ''}${digits.slice(0, exponent)}.${digits.slice(exponent)}`;
}

/** Draws values, and writes the bytes of each as it goes. It does not use the reference's codec. */
export class ValueWriter {
  readonly traits = new Set<string>();
  /** Each value that is not null, for a case that spoils one of them. */
  readonly values: { type: Type; path: Path; choices: Choices }[] = [];

  /** With `isUntidy`, bytes that a decoder must ignore are not the usual ones. */
  constructor(
    private readonly littleEndian: boolean,
    private readonly isUntidy: boolean,
  ) {}

  note(traits: readonly string[]): void {
    for (const trait of traits) this.traits.add(trait);
  }

  /** Writes the members of a block or a composite into its bytes. Constants are left out. */
  members(
    members: readonly Member[],
    choices: Choices,
    bytes: Buffer,
    path: Path,
    neverNull?: Member,
  ): JsonObject {
    const values: [string, Json][] = [];
    for (const member of members.filter(({ type }) => type.size > 0)) {
      const { name, type } = member;
      const own = choices.part(name);
      if (member !== neverNull && hasNull(type) && own.chance('null', 0.35)) {
        this.traits.add('null');
        this.#null(type, bytesOf(bytes, member));
        values.push([name, null]);
      } else values.push([name, this.#value(type, own, bytesOf(bytes, member), [...path, name])]);
    }
    return Object.fromEntries(values);
  }

  #value(type: Type, choices: Choices, bytes: Buffer, path: Path): Json {
    this.values.push({ type, path, choices });
    switch (type.kind) {
      case 'scalar':
        return this.#scalar(type, choices, bytes, 'value');
      case 'text':
        return this.#text(type, choices, bytes);
      case 'array':
        return this.#array(type, choices, bytes);
      case 'enum':
        return this.#enum(type, choices, bytes);
      case 'set':
        return this.#set(type, choices, bytes);
      case 'composite':
        if (type.decimal) return this.#decimal(type.decimal, choices, bytes);
        return this.members(type.members, choices, bytes, path, firstOnWire(type));
      case 'constant':
        throw new Error('a constant has no bytes');
    }
  }

  #null(type: Type, bytes: Buffer): void {
    if (type.kind === 'composite') {
      for (const member of type.members) this.#null(member.type, bytesOf(bytes, member));
    } else if (type.kind === 'set' || type.kind === 'constant') bytes.fill(0);
    else {
      const { size, primitive, nullValue } = type.kind === 'scalar' ? type : type.element;
      const one = Buffer.alloc(size);
      if (primitive.isFloat) putFloat(one, Number(nullValue), this.littleEndian, this.isUntidy);
      else putInteger(one, nullValue, this.littleEndian);
      bytes.fill(one);
    }
  }

  #integer(type: Scalar, choices: Choices, bytes: Buffer, label: string): bigint {
    const value = drawIntegerOf(choices, label, type);
    putInteger(bytes, value, this.littleEndian);
    this.note(integerTraits(value, type));
    return value;
  }

  #scalar(type: Scalar, choices: Choices, bytes: Buffer, label: string): Json {
    if (!type.primitive.isFloat) {
      const value = this.#integer(type, choices, bytes, label);
      return type.size === 8 ? String(value) : Number(value);
    }
    const value = drawFloat(choices, label, type);
    putFloat(bytes, value, this.littleEndian);
    this.note(floatTraits(value, type.size));
    return Number.isFinite(value) ? value : String(value);
  }

  #array({ size, element }: NumericArray, choices: Choices, bytes: Buffer): Json {
    const length = size / element.size;
    const cycle = Buffer.alloc(Math.min(length, DISTINCT_ELEMENTS) * element.size);
    const items: Json[] = [];
    for (let at = 0; at < cycle.length; at += element.size)
      items.push(
        this.#scalar(element, choices, cycle.subarray(at, at + element.size), `item ${items.length}`),
      );
    bytes.fill(cycle);
    return Array.from({ length }, (_, index) => items[index % items.length] as Json);
  }

  /** Empty only if it is required, as it would otherwise be null. */
  #text({ size, element, charset, optional }: Text, choices: Choices, bytes: Buffer): string {
    if (!optional && size > 1 && choices.chance('empty', 0.08)) {
      this.traits.add('empty-text');
      bytes.fill(0);
      return '';
    }
    const nullCharacter = String.fromCharCode(Number(element.nullValue));
    let text: string;
    if (size === 1) {
      const { min, max } = rangeOf(element);
      const codes = PRINTABLE.filter((code) => code >= min && code <= max && code !== element.nullValue);
      const isWider = !charset.isAssumed && element.max === undefined && charset.encode('é')?.length === 1;
      text =
        choices.maybe('non-ascii', 0.6, isWider ? ['é'] : []) ??
        String.fromCharCode(choices.oneOf('character', codes.length > 0 ? codes : [Number(max)]));
    } else {
      const length = choices.chance('full', 0.35) ? size : 1 + choices.upTo('text length', size - 1);
      text = drawText(choices, charset, Math.max(length, Math.min(charset.encode('A')?.length ?? 1, size)));
      if (text.replaceAll(nullCharacter, '') === '')
        text = text.replace(/./, nullCharacter === 'A' ? 'B' : 'A');
    }
    const encoded = charset.encode(text) ?? Buffer.alloc(0);
    bytes.fill(0).set(encoded);
    // A buffer that is used again keeps the end of a longer string after the NUL.
    if (this.isUntidy) bytes.subarray(encoded.length + charset.unit).fill('z');
    this.note([...textTraits(text), ...traitIf(size > 1 && encoded.length === size, 'full-text')]);
    return text;
  }

  #enum({ codes, element, size }: Enum, choices: Choices, bytes: Buffer): Json {
    const values = [...codes].filter(([, code]) => code !== element.nullValue && code !== element.otherNull);
    const [name, code] = choices.oneOf('valid value', values) ?? [...codes][0] ?? [null, element.nullValue];
    putInteger(bytes, code, this.littleEndian);
    this.note(traitIf(code >= 2 ** (8 * size - 1), 'top-bit'));
    return name;
  }

  #set({ bits }: BitSet, choices: Choices, bytes: Buffer): Json {
    const on = [...bits]
      .filter(([name]) => choices.part(name).chance('on', 0.55))
      .sort(([, a], [, b]) => a - b);
    const mask = on.reduce((sum, [, bit]) => sum | (1n << BigInt(bit)), 0n);
    putInteger(bytes, mask, this.littleEndian);
    this.note([
      ...traitIf(mask >= 2n ** 31n, 'high-choice'),
      ...traitIf(mask >= 2n ** BigInt(8 * bytes.length - 1), 'top-bit'),
    ]);
    return on.map(([name]) => name);
  }

  #decimal(
    { mantissa, exponent }: NonNullable<Composite['decimal']>,
    choices: Choices,
    bytes: Buffer,
  ): string {
    const digits = this.#integer(mantissa.type, choices, bytesOf(bytes, mantissa), 'value');
    const { type } = exponent;
    if (type.kind === 'constant') {
      const text = spell(digits, Number(type.value));
      if (text.includes('.') && choices.chance('long', 0.15)) {
        this.traits.add('more-digits');
        return `${text}00`;
      }
      const short = text.includes('.') ? text.replace(/\.?0*$/, '') : text;
      if (short === text || !choices.chance('short', 0.6)) return text;
      this.traits.add('fewer-digits');
      return short;
    }
    const reach = choices.chance('far', 0.2) ? 127n : 9n;
    const { min, max } = rangeOf(type);
    const near = { min: min < -reach ? -reach : min, max: max > reach ? reach : max };
    const power = drawInteger(choices, 'power', near.min > near.max ? { min, max } : near, [
      BigInt(type.nullValue),
    ]);
    putInteger(bytesOf(bytes, exponent), power, this.littleEndian);
    this.note(traitIf(power > 0, 'positive-exponent'));
    return spell(digits, Number(power));
  }
}
