import type { CountersLayout, GroupLayout, MemberLayout, SchemaLayout, TypeLayout } from '#schemas/model';
import type { Charset } from '../reference/charsets.js';
import type {
  Block,
  Constant,
  Counters,
  Member,
  Model,
  Scalar,
  Tagged,
  Type,
  Versions,
} from '../reference/model.js';
import { shortestFloat } from '../reference/numbers.js';
import type { Numeric } from '../reference/primitives.js';

const ORIGINAL: Versions = { sinceVersion: 0 };

const encodingOf = ({ name, isAssumed }: Charset): string | undefined => (isAssumed ? undefined : name);

const tagOf = ({ name, id, sinceVersion, deprecated }: Tagged): Tagged => ({
  name,
  id,
  sinceVersion,
  deprecated,
});

function exact(value: Numeric, { primitive }: Scalar): string {
  return String(primitive.name === 'float' ? shortestFloat(Number(value)) : value);
}

function nullOf(scalar: Scalar) {
  return {
    primitiveType: primitiveOf(scalar),
    nullValue: exact(scalar.nullValue, scalar),
    otherNullValue: scalar.otherNull?.toString(),
  };
}

const primitiveOf = ({ primitive }: Scalar) =>
  primitive.name as Extract<TypeLayout, { kind: 'scalar' }>['primitiveType'];

function rangeOf(scalar: Scalar) {
  const [minValue, maxValue] = [scalar.min, scalar.max].map((limit) =>
    limit === undefined ? undefined : exact(limit, scalar),
  );
  return { minValue, maxValue };
}

function constantOf({ typeName, value, of, reference }: Constant): TypeLayout {
  const declared = reference?.declared ?? of;
  return {
    kind: 'constant',
    name: typeName ?? declared.typeName,
    size: 0,
    optional: false,
    value: String(value),
    valueRef: reference?.valueRef,
    of: typeOf(declared),
  };
}

function typeOf(type: Type): TypeLayout {
  const common = { name: type.typeName, size: type.size, optional: type.optional };
  switch (type.kind) {
    case 'scalar':
      return { kind: 'scalar', ...common, ...nullOf(type), ...rangeOf(type) };
    case 'text': {
      const range = type.size === 1 ? rangeOf(type.element) : {};
      const characterEncoding = encodingOf(type.charset);
      return {
        kind: 'text',
        ...common,
        ...nullOf(type.element),
        ...range,
        length: type.size,
        characterEncoding,
      };
    }
    case 'array':
      return { kind: 'array', ...common, ...nullOf(type.element), length: type.size / type.element.size };
    case 'enum': {
      const validValues = [...type.codes].map(([name, code]) => ({
        name,
        value: String(code),
        ...(type.versions?.get(name) ?? ORIGINAL),
      }));
      return { kind: 'enum', ...common, ...nullOf(type.element), validValues };
    }
    case 'set': {
      const choices = [...type.bits].map(([name, bit]) => ({
        name,
        bit,
        ...(type.versions?.get(name) ?? ORIGINAL),
      }));
      return { kind: 'set', ...common, primitiveType: primitiveOf(type.element), choices };
    }
    case 'composite':
      return {
        kind: 'composite',
        ...common,
        decimal: type.decimal !== undefined,
        members: type.members.map(memberOf),
      };
    case 'constant':
      return constantOf(type);
  }
}

function memberOf({ name, offset, type }: Member): MemberLayout {
  return { name, offset, type: typeOf(type) };
}

function countersOf({ typeName, size, members }: Counters<never>): CountersLayout {
  return { name: typeName, size, members: members.map(memberOf) };
}

function blockOf({ blockLength, fields, groups, data }: Block): Pick<GroupLayout, keyof Block> {
  return {
    blockLength,
    fields: fields.map((field) => ({ ...tagOf(field), ...memberOf(field) })),
    groups: groups.map((group) => ({
      ...tagOf(group),
      dimension: countersOf(group.dimension),
      ...blockOf(group),
    })),
    data: data.map((part) => ({
      ...tagOf(part),
      prefix: countersOf(part.prefix),
      characterEncoding: encodingOf(part.charset),
    })),
  };
}

/** A schema in the format of `schemas/model.schema.json`. */
export function layoutOf(model: Model): SchemaLayout {
  return {
    formatVersion: 1,
    package: model.package,
    id: model.id,
    version: model.version,
    byteOrder: model.littleEndian ? 'littleEndian' : 'bigEndian',
    header: countersOf(model.header),
    messages: model.messages.map((message) => ({ ...tagOf(message), ...blockOf(message) })),
  };
}
