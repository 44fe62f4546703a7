import type { Charset } from '../reference/charsets.js';
import type { Block, Model, Type } from '../reference/model.js';
import type { Element } from '../reference/schema/xml.js';

/** A field, a member of a composite, a group or var-data, as a template sees it: with names, and without a layout. */
export interface Part {
  /** A `number` may be one char. `text` is an array of char, or of bytes with a characterEncoding. */
  kind: 'number' | 'text' | 'array' | 'enum' | 'set' | 'composite' | 'group' | 'data';
  name: string;
  /** The type that it names, or its own name if it is declared in place. For a group, the type of its dimensions. */
  typeName: string;
  /** Of the value or its elements, or of a group's count or the length of var-data. Empty for a composite. */
  primitive: string;
  /** The elements of text or an array. Otherwise 1. */
  length: number;
  /** The character encoding of text or var-data. It is US-ASCII unless the schema names one. */
  encoding: string;
  optional: boolean;
  constant: boolean;
  sinceVersion: number;
  /** The names of an enum's values or a set's choices, in schema order. */
  values: string[];
  /** The members of a composite, or the fields, groups and var-data of a group's entry. */
  members: Part[];
  /** The reference's reading of the type. A group and var-data have none. */
  type?: Type;
}

export interface Outline {
  /** The schema's `package` attribute, or empty. */
  package: string;
  littleEndian: boolean;
  version: number;
  header: { typeName: string; members: Part[] };
  messages: { name: string; members: Part[] }[];
}

const PLAIN = {
  primitive: '',
  length: 1,
  encoding: 'US-ASCII',
  optional: false,
  constant: false,
  values: [],
  members: [],
};

const encodingOf = ({ name, isAssumed }: Charset): string => (isAssumed ? PLAIN.encoding : name);

const childNamed = (parent: Element, name: string): Element =>
  parent.children.find((child) => child.get('name') === name) as Element;

/** Joins the model, which has resolved every type, with the XML, which has their names. */
export function outlineOf(root: Element, model: Model): Outline {
  const types = root.collect(['type', 'enum', 'set', 'composite'], 'types');
  const declared = new Map(types.map((element) => [element.require('name'), element]));

  function shapeOf(type: Type, typeName: string, source: Element | undefined): Partial<Part> {
    switch (type.kind) {
      case 'scalar':
        return { primitive: type.primitive.name };
      case 'text':
      case 'array': {
        const length = type.size / type.element.size;
        const encoding = type.kind === 'text' ? encodingOf(type.charset) : PLAIN.encoding;
        return {
          kind: length === 1 ? 'number' : type.kind,
          primitive: type.element.primitive.name,
          length,
          encoding,
        };
      }
      case 'enum':
        return { kind: 'enum', primitive: type.element.primitive.name, values: [...type.codes.keys()] };
      case 'set':
        return { kind: 'set', primitive: type.element.primitive.name, values: [...type.bits.keys()] };
      case 'composite':
        return { kind: 'composite', members: membersOf(type.members, source as Element) };
      case 'constant': {
        // A valueRef may give its code to a plain number.
        if (type.of.kind === 'enum' && source?.tag !== 'enum')
          return { constant: true, primitive: source?.get('primitiveType') ?? typeName };
        return { ...shapeOf(type.of, typeName, source), constant: true };
      }
    }
  }

  function partOf(name: string, type: Type, element: Element, sinceVersion = 0): Part {
    const isInPlace = element.tag !== 'field' && element.tag !== 'ref';
    const typeName = isInPlace ? name : element.require('type');
    const shape = shapeOf(type, typeName, isInPlace ? element : declared.get(typeName));
    return {
      ...PLAIN,
      kind: 'number',
      name,
      typeName,
      sinceVersion,
      optional: type.optional,
      type,
      ...shape,
    };
  }

  function membersOf(members: readonly { name: string; type: Type }[], composite: Element): Part[] {
    return members.map(({ name, type }) => partOf(name, type, childNamed(composite, name)));
  }

  function partsOf({ fields, groups, data }: Block, parent: Element): Part[] {
    return [
      ...fields.map(({ name, type, sinceVersion }) =>
        partOf(name, type, childNamed(parent, name), sinceVersion),
      ),
      ...groups.map((group): Part => {
        const { name, sinceVersion, dimension } = group;
        const element = childNamed(parent, name);
        const typeName = element.get('dimensionType') ?? 'groupSizeEncoding';
        const primitive = dimension.counts.numInGroup.type.primitive.name;
        const members = partsOf(group, element);
        return { ...PLAIN, kind: 'group', name, typeName, sinceVersion, primitive, members };
      }),
      ...data.map(({ name, sinceVersion, prefix, charset }): Part => {
        const typeName = childNamed(parent, name).require('type');
        const primitive = prefix.counts.length.type.primitive.name;
        return {
          ...PLAIN,
          kind: 'data',
          name,
          typeName,
          sinceVersion,
          primitive,
          encoding: encodingOf(charset),
        };
      }),
    ];
  }

  const headerType = root.get('headerType') ?? 'messageHeader';
  const elements = root.collect(['message'], 'messages');
  return {
    package: root.get('package') ?? '',
    littleEndian: model.littleEndian,
    version: model.version,
    header: {
      typeName: headerType,
      members: membersOf(model.header.members, declared.get(headerType) as Element),
    },
    messages: model.messages.map((message, index) => ({
      name: message.name,
      members: partsOf(message, elements[index] as Element),
    })),
  };
}
