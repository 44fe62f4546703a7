import { ASSUMED_UTF_8 } from '../charsets.js';
import type {
  Block,
  Counters,
  Data,
  Dimension,
  Field,
  Group,
  Member,
  Message,
  Model,
  Scalar,
  Tagged,
} from '../model.js';
import { charsetOf, versionsOf } from './simple-types.js';
import { layOut, MAX_BLOCK, Types } from './types.js';
import type { Element } from './xml.js';

const ORDER = ['field', 'group', 'data'];
const DEFAULT_DIMENSION = 'groupSizeEncoding';
/** The standard's text names the bytes of var-data `varData`, and its examples name them `data`. */
const DATA_NAMES = ['varData', 'data'];

const isVariable = ({ type }: Member): boolean =>
  (type.kind === 'text' || type.kind === 'array') && type.size === 0;

/** A member as a count, if it is an integer or an integer constant. */
function asCount({ name, offset, type }: Member): Member<Scalar> | undefined {
  if (type.kind === 'scalar') return type.primitive.isFloat ? undefined : { name, offset, type };
  if (type.kind !== 'constant' || type.of.kind !== 'scalar' || type.of.primitive.isFloat) return undefined;
  const value = Number(type.value);
  return { name, offset, type: { ...type.of, size: 0, min: value, max: value } };
}

/** Unless the schema says otherwise, a length stops short of its type's null value: at 254 or 65534. */
function withMaxLength(length: Member<Scalar>): Member<Scalar> {
  const { max, primitive } = length.type;
  if (max !== undefined || primitive.nullValue !== primitive.max) return length;
  const below = typeof primitive.max === 'bigint' ? primitive.max - 1n : primitive.max - 1;
  return { ...length, type: { ...length.type, max: below } };
}

function checkFits(element: Element, what: string, value: number, { name, type }: Member<Scalar>): void {
  if (type.size === 0 && value !== type.min)
    throw element.error(`${what} is ${value}, but ${name} is the constant ${type.min}`);
  if (value > type.primitive.max)
    throw element.error(`${what} ${value} does not fit ${name}, a ${type.primitive.name}`);
}

class MessageReader {
  readonly types: Types;
  readonly version: number;
  readonly prefixes: Counters<'length'>[] = [];

  constructor(root: Element) {
    this.types = new Types(root);
    this.version = root.count('version') ?? 0;
  }

  counters<Name extends string>(typeName: string, user: Element, needed: Name[]): Counters<Name> {
    const type = this.types.named(typeName, user);
    if (type.kind !== 'composite')
      throw user.error(`"${typeName}" must be a composite with ${needed.join(', ')}`);
    const counts: Record<string, Member> = {};
    for (const wanted of [...needed, 'numGroups', 'numVarDataFields']) {
      const member = type.members.find(({ name }) => name === wanted);
      const count = member && asCount(member);
      const isNeeded = needed.some((name) => name === wanted);
      if (count && (isNeeded || count.type.size > 0)) counts[wanted] = count;
      else if (isNeeded) throw user.error(`"${typeName}" needs an integer member "${wanted}"`);
    }
    if (type.size === 0) throw user.error(`"${typeName}" needs a member that is not a constant`);
    return { typeName, size: type.size, members: type.members, counts: counts as Counters<Name>['counts'] };
  }

  dimension(typeName: string, user: Element): Dimension {
    return this.counters(typeName, user, ['blockLength', 'numInGroup']);
  }

  tag(element: Element): Tagged {
    element.require('id');
    // A sinceVersion above the schema's own version counts as the schema's version.
    const sinceVersion = Math.min(element.count('sinceVersion') ?? 0, this.version);
    return {
      name: element.require('name'),
      id: element.count('id') ?? 0,
      ...versionsOf(element),
      sinceVersion,
    };
  }

  block(parent: Element, lengthOnWire: Member<Scalar>): Block {
    const parts = parent.children.filter(({ tag }) => ORDER.includes(tag));
    const names = new Set<string>();
    for (const [index, part] of parts.entries()) {
      const before = parts[index - 1]?.tag ?? 'field';
      if (ORDER.indexOf(part.tag) < ORDER.indexOf(before))
        throw part.error(`it follows a <${before}>; the order is fields, groups, data`);
      if (names.has(part.require('name'))) throw part.error('duplicate name');
      names.add(part.require('name'));
    }
    const [fields = [], groups = [], data = []] = ORDER.map((wanted) =>
      parts.filter(({ tag }) => tag === wanted),
    );
    const { members, size } = layOut(fields, (field) => this.#fieldType(field));
    const blockLength = parent.count('blockLength') || size;
    if (blockLength < size)
      throw parent.error(`blockLength ${blockLength} is less than the ${size} bytes of its fields`);
    if (blockLength > MAX_BLOCK) throw parent.error(`blockLength is above ${MAX_BLOCK}, which is the limit`);
    checkFits(parent, 'the block length', blockLength, lengthOnWire);
    return {
      blockLength,
      fields: members.map((member, index) => this.#field(member, fields[index] as Element)),
      groups: groups.map((group) => this.#group(group)),
      data: data.map((element) => this.#data(element)),
    };
  }

  /** A field is no older than its type. */
  #field(member: Member, element: Element): Field {
    const tag = this.tag(element);
    const type = this.types.element(element.require('type'));
    const ofType = Math.min(type ? versionsOf(type).sinceVersion : 0, this.version);
    return { ...member, ...tag, sinceVersion: Math.max(tag.sinceVersion, ofType) };
  }

  #fieldType(field: Element): Member['type'] {
    const type = this.types.usedBy(field);
    if (
      type.kind === 'composite' &&
      type.members.some((member) => DATA_NAMES.includes(member.name) && isVariable(member))
    ) {
      throw field.error('its type has a variable length, so it must be a <data> element');
    }
    return type;
  }

  #group(element: Element): Group {
    const dimension = this.dimension(element.get('dimensionType') ?? DEFAULT_DIMENSION, element);
    return { ...this.tag(element), dimension, ...this.block(element, dimension.counts.blockLength) };
  }

  #data(element: Element): Data {
    const typeName = element.require('type');
    const { members, counts } = this.counters(typeName, element, ['length']);
    const varData = members.at(-1);
    const source = this.types
      .element(typeName)
      ?.children.findLast((child) => child.get('name') === varData?.name);
    if (!varData || !source || !(DATA_NAMES.includes(varData.name) || isVariable(varData)))
      throw element.error(`"${typeName}" must end in a member with length="0", such as "varData"`);
    const length = withMaxLength(counts.length);
    const prefix = {
      typeName,
      size: varData.offset,
      members: members
        .slice(0, -1)
        .map((member) => (member.name === 'length' && member.type.size > 0 ? length : member)),
      counts: { ...counts, length },
    };
    this.prefixes.push(prefix);
    const referred = this.types.element(source.get('type') ?? '');
    return {
      ...this.tag(element),
      prefix,
      charset: charsetOf(element) ?? charsetOf(referred ?? source) ?? ASSUMED_UTF_8,
    };
  }
}

/** Checks a schema's XML, and works out every layout. */
export function modelOf(root: Element): Model {
  if (root.tag !== 'messageSchema') throw root.error('expected <messageSchema> as the root element');
  const byteOrder = root.get('byteOrder') ?? 'littleEndian';
  if (!/^(little|big)Endian$/.test(byteOrder))
    throw root.error(`byteOrder must be littleEndian or bigEndian, not "${byteOrder}"`);
  const reader = new MessageReader(root);
  const { types, version, prefixes } = reader;
  const header = reader.counters(root.get('headerType') ?? 'messageHeader', root, [
    'blockLength',
    'templateId',
    'schemaId',
    'version',
  ]);
  const id = root.count('id') ?? 0;
  checkFits(root, 'the id', id, header.counts.schemaId);
  checkFits(root, 'the version', version, header.counts.version);

  const messages: Message[] = [];
  for (const element of root.collect(['message'], 'messages')) {
    const message = { ...reader.tag(element), ...reader.block(element, header.counts.blockLength) };
    const duplicate = messages.find((other) => other.id === message.id || other.name === message.name);
    if (duplicate)
      throw element.error(
        `its ${duplicate.id === message.id ? 'id' : 'name'} is already used by ${duplicate.name}`,
      );
    checkFits(element, 'the id', message.id, header.counts.templateId);
    messages.push(message);
  }

  const countsGroups = header.counts.numGroups && types.element(DEFAULT_DIMENSION);
  const prefixesAgree = prefixes.every(
    ({ size, counts }) =>
      size === prefixes[0]?.size && counts.length.type.size === prefixes[0].counts.length.type.size,
  );
  return {
    package: root.get('package'),
    id,
    version,
    littleEndian: byteOrder === 'littleEndian',
    header,
    messages,
    laterDimension: countsGroups ? reader.dimension(DEFAULT_DIMENSION, root) : undefined,
    laterPrefix: prefixesAgree ? prefixes[0] : undefined,
    warnings: types.warnings,
  };
}
