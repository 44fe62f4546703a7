import { textOf } from '../reference/codec/read-value.js';
import {
  type Block,
  type Fields,
  firstOnWire,
  type Text,
  type Type,
  type Value,
} from '../reference/model.js';
import { decimalText, shortestFloat } from '../reference/numbers.js';
import type { Numeric } from '../reference/primitives.js';
import { ABSENT, bytesIn, floatIn, NULL } from './tokens.js';

function numberIn(token: string, size: number): Numeric {
  if (!token.startsWith('f')) return size === 8 ? BigInt(token) : Number(token);
  return size === 4 ? shortestFloat(floatIn(token)) : floatIn(token);
}

/** Text without its padding. */
function textIn(token: string, { charset }: Text): Value {
  const bytes = token.startsWith('x') ? bytesIn(token) : Buffer.of(Number(token));
  const { unit } = charset;
  let end = 0;
  while (end + unit <= bytes.length && bytes.readUIntBE(end, unit) !== 0) end += unit;
  return charset.decode(bytes.subarray(0, end)) ?? { hex: bytes.toString('hex') };
}

/** The values of a message, from the tokens that the glue gave. */
export function fromTokens(message: Block, tokens: readonly string[]): Fields {
  let at = 0;

  function next(): string {
    const token = tokens[at++];
    if (token === undefined) throw new Error('the glue gave too few values');
    return token;
  }

  function unlessAbsent(read: () => Value): Value {
    if (tokens[at] !== ABSENT) return read();
    at++;
    return null;
  }

  function single(type: Type, token: string): Value {
    if (token === NULL) return null;
    if (type.kind === 'text') return textIn(token, type);
    if (type.kind === 'set') return [...type.bits.keys()].filter((_, index) => token[index + 1] === '1');
    if (type.kind !== 'enum') return numberIn(token, type.size);
    if (token.startsWith('#')) return numberIn(token.slice(1), type.size);
    if (type.codes.has(token)) return token;
    // A constant of a plain type gives the code of its valueRef, or text if its getter is wrong.
    if (/^x[\da-f]*$/.test(token)) return bytesIn(token).toString('latin1');
    return /^-?\d+$/.test(token) ? numberIn(token, type.size) : token;
  }

  function value(type: Type): Value {
    if (type.kind === 'constant') return value(type.of);
    if (type.kind === 'array') {
      const items = Array.from({ length: type.size / type.element.size }, () => single(type.element, next()));
      if (items.length > 0 && items.every((item) => item === null)) return null;
      return items.map((item) => item ?? type.element.nullValue);
    }
    if (type.kind !== 'composite') return single(type, next());
    const members: Fields = Object.fromEntries(
      type.members.map((member) => [member.name, unlessAbsent(() => value(member.type))]),
    );
    if (type.decimal) {
      const { mantissa, exponent } = type.decimal;
      // An exponent is not sent if it is a constant that has no getter.
      const power =
        members[exponent.name] ?? (exponent.type.kind === 'constant' ? exponent.type.value : null);
      const digits = members[mantissa.name];
      return digits === null || power === null ? null : decimalText(digits as Numeric, Number(power));
    }
    const first = firstOnWire(type);
    return type.optional && first && members[first.name] === null ? null : members;
  }

  function block({ fields, groups, data }: Block): Fields {
    return Object.fromEntries([
      ...fields.map(({ name, type }) => [name, unlessAbsent(() => value(type))]),
      ...groups.map((group) => [
        group.name,
        unlessAbsent(() => Array.from({ length: Number(next()) }, () => block(group))),
      ]),
      ...data.map(({ name, charset }) => [name, unlessAbsent(() => textOf(bytesIn(next()), charset))]),
    ]);
  }

  const fields = block(message);
  if (at < tokens.length) throw new Error('the glue gave too many values');
  return fields;
}
