import { bytesOf, isRecord, maskOf, nameOfCode, valuesOf } from '../reference/codec/write-value.js';
import { SbeError, show, within } from '../reference/error.js';
import {
  type Block,
  type Composite,
  type Member,
  partsOf,
  type Scalar,
  type Type,
} from '../reference/model.js';
import { rescale, toDecimal, toNumeric } from '../reference/numbers.js';
import { bytesToken, floatToken, NULL } from './tokens.js';

function numberToken({ primitive }: Scalar, value: unknown): string {
  const number = toNumeric(value, primitive);
  return primitive.isFloat ? floatToken(Number(number)) : String(number);
}

function nullTokens(type: Type): string[] {
  if (type.kind === 'constant') return [];
  if (type.kind === 'composite') return type.members.flatMap((member) => nullTokens(member.type));
  if (type.kind === 'set') return [`s${'0'.repeat(type.bits.size)}`];
  return Array(type.kind === 'array' ? type.size / type.element.size : 1).fill(NULL);
}

function decimalMembers({ mantissa, exponent }: NonNullable<Composite['decimal']>, value: unknown): object {
  const decimal = toDecimal(value);
  const power = exponent.type.kind === 'constant' ? Number(exponent.type.value) : decimal.exponent;
  const digits = rescale(decimal, power);
  if (digits === undefined)
    throw new SbeError(`${show(value)} has too many digits for the exponent ${power}`);
  return { [mantissa.name]: digits, [exponent.name]: power };
}

/**
 * The tokens of a message's values. Throws `SbeError` for what no setter could be given. Whatever a setter could be
 * given is passed on, even if the schema forbids it, since refusing that is up to the generated code.
 */
export function toTokens(message: Block, fields: unknown, allowRequiredNull: boolean): string[] {
  function ofValue(type: Type, value: unknown): string[] {
    if (type.kind === 'constant') {
      if (value === undefined || value === null || String(value) === String(type.value)) return [];
      throw new SbeError('a constant has no setter');
    }
    if (value === undefined || value === null) {
      if (type.optional || type.size === 0 || (value === null && allowRequiredNull)) return nullTokens(type);
      throw new SbeError('it is required, but has no value');
    }
    switch (type.kind) {
      case 'scalar':
        return [numberToken(type, value)];
      case 'text': {
        const bytes = bytesOf(value, type.charset);
        if (type.size !== 1) return [bytesToken(bytes)];
        if (bytes.length > 1) throw new SbeError(`${show(value)} is not one character`);
        return [String(bytes[0] ?? 0)];
      }
      case 'array': {
        const length = type.size / type.element.size;
        if (!Array.isArray(value) || value.length !== length)
          throw new SbeError(`expected an array of ${length}, found ${show(value)}`);
        return value.flatMap((item) => ofValue(type.element, item));
      }
      case 'enum': {
        const name = type.codes.has(value as string) ? (value as string) : nameOfCode(type, value);
        if (name === undefined) throw new SbeError(`${show(value)} is not a value of this enum`);
        return [name];
      }
      case 'set': {
        const mask = BigInt(maskOf(type, value));
        const bits = [...type.bits.values()].map((bit) => 1n << BigInt(bit));
        if (bits.reduce((rest, bit) => rest & ~bit, mask) !== 0n) throw new SbeError('a bit has no choice');
        return [`s${bits.map((bit) => (mask & bit ? 1 : 0)).join('')}`];
      }
      case 'composite': {
        const record = type.decimal && !isRecord(value) ? decimalMembers(type.decimal, value) : value;
        return ofParts(type.members, record, (member: Member, given) => ofValue(member.type, given));
      }
    }
  }

  function ofBlock(block: Block, record: unknown): string[] {
    return ofParts(partsOf(block), record, (part, value) => {
      if ('type' in part) return ofValue(part.type, value);
      if ('prefix' in part) return [bytesToken(bytesOf(value ?? '', part.charset))];
      const entries = value ?? [];
      if (!Array.isArray(entries)) throw new SbeError(`expected an array of entries, found ${show(entries)}`);
      return [String(entries.length), ...entries.flatMap((entry) => ofBlock(part, entry))];
    });
  }

  return ofBlock(message, fields);
}

function ofParts<P extends { name: string }>(
  parts: readonly P[],
  record: unknown,
  tokensOf: (part: P, value: unknown) => string[],
): string[] {
  const values = valuesOf(record, parts);
  return parts.flatMap((part, index) => {
    try {
      return tokensOf(part, values[index]);
    } catch (error) {
      throw within(part.name, error);
    }
  });
}
