import type { Charset } from '../../reference/charsets.js';
import {
  type Block,
  type Fields,
  firstOnWire,
  type Member,
  type Scalar,
  type Type,
  type Value,
} from '../../reference/model.js';
import type { Numeric } from '../../reference/primitives.js';
import { PROBES } from './types.js';

/** What a sample message is like. */
export interface Style {
  entries: number;
  /** `ordinary` values differ from each other. `extreme` ones use the top bit, and text beyond ASCII. */
  values: 'ordinary' | 'extreme';
  /** Make null what is optional and lies this many composites deep. */
  nullAt?: number;
  /** The valid value or choice to use wherever there is one of this name. */
  pick?: string;
}

/** Groups nested deeper than this have one entry, to keep the message short. */
const MAX_REPEATED_DEPTH = 3;

function clamped(value: Numeric, { min, max }: Scalar): Numeric {
  if (min !== undefined && value < min) return min;
  return max !== undefined && value > max ? max : value;
}

/** Makes up values for a message. */
export class Sampler {
  #count = 0;

  constructor(private readonly style: Style) {}

  block({ fields, groups, data }: Block, depth = 0): Fields {
    const values = Object.entries(this.#members(fields));
    for (const group of groups) {
      const wanted = depth < MAX_REPEATED_DEPTH ? this.style.entries : 1;
      const length = Number(clamped(wanted, group.dimension.counts.numInGroup.type));
      values.push([group.name, Array.from({ length }, () => this.block(group, depth + 1))]);
    }
    for (const { name, charset, prefix } of data) {
      const { min = 0, max = 8 } = prefix.counts.length.type;
      values.push([name, this.#text(charset, Number(max)).padEnd(Number(min), 'x')]);
    }
    return Object.fromEntries(values);
  }

  #members(members: readonly Member[], depth = 0, neverNull?: Member): Fields {
    const onWire = members.filter(({ type }) => type.size > 0);
    return Object.fromEntries(
      onWire.map((member) => [member.name, this.#value(member.type, depth, member !== neverNull)]),
    );
  }

  #next(): number {
    return 1 + (this.#count++ % 100);
  }

  #number(type: Scalar): Numeric {
    const { primitive, size, nullValue } = type;
    const small = this.#next();
    if (primitive.isFloat) return clamped(small + 0.5, type);
    let wanted = BigInt(size === 1 ? small : 257 * small + 1);
    if (this.style.values === 'extreme')
      wanted = primitive.min < 0 ? -wanted : BigInt(primitive.max) - wanted;
    const near = [wanted, wanted + 1n, BigInt(nullValue) - 1n].map((value) => BigInt(clamped(value, type)));
    return near.find((value) => value !== BigInt(nullValue)) ?? wanted;
  }

  #text(charset: Charset, size: number): string {
    const letters = [0, 1].map(() => String.fromCharCode(0x40 + 1 + (this.#next() % 26)));
    const options = [letters.join(''), ...letters];
    if (this.style.values === 'extreme') options.unshift(...PROBES.slice(1));
    return options.find((text) => (charset.encode(text)?.length ?? Infinity) <= size) ?? '';
  }

  #name(names: string[]): string | undefined {
    return names.find((name) => name === this.style.pick) ?? names[this.#next() % names.length];
  }

  #value(type: Type, depth: number, mayBeNull: boolean): Value {
    if (type.optional && mayBeNull && depth === this.style.nullAt) return null;
    switch (type.kind) {
      case 'scalar':
        return this.#number(type);
      case 'text': {
        const text = this.#text(type.charset, type.size);
        if (type.size > 1 || text > '~') return text;
        return String.fromCharCode(Number(clamped(text.charCodeAt(0) || 0x41, type.element)));
      }
      case 'array':
        return Array.from({ length: type.size / type.element.size }, () => this.#number(type.element));
      case 'enum':
        return this.#name([...type.codes.keys()]) ?? null;
      case 'set':
        return [this.#name([...type.bits.keys()])].filter((name) => name !== undefined);
      case 'composite':
        return this.#members(type.members, depth + 1, firstOnWire(type));
      case 'constant':
        return type.value;
    }
  }
}
