import type { Charset } from './charsets.js';
import type { Numeric, Primitive } from './primitives.js';

/** A decoded value. Integers of 64 bits are bigints, decimals are strings, and bytes that are not text are `{hex}`. */
export type Value = null | number | bigint | string | Value[] | Fields;

/** Values by the names of their fields, groups and data. */
export interface Fields {
  [name: string]: Value;
}

interface Sized {
  /** The name of the element that declares it. A bare primitive has none. */
  typeName?: string;
  size: number;
  optional: boolean;
}

export interface Scalar extends Sized {
  kind: 'scalar';
  primitive: Primitive;
  nullValue: Numeric;
  /** A char's `nullValue="0"` is the character to some codecs, and the code 0 to others. This is the second reading. */
  otherNull?: number;
  min?: Numeric;
  max?: Numeric;
}

/** One character, or an array of them. */
export interface Text extends Sized {
  kind: 'text';
  element: Scalar;
  charset: Charset;
}

export interface NumericArray extends Sized {
  kind: 'array';
  element: Scalar;
}

export interface Enum extends Sized {
  kind: 'enum';
  element: Scalar;
  codes: Map<string, Numeric>;
  /** By the name of each valid value. */
  versions?: Map<string, Versions>;
}

export interface BitSet extends Sized {
  kind: 'set';
  element: Scalar;
  bits: Map<string, number>;
  /** By the name of each choice. */
  versions?: Map<string, Versions>;
}

/** It is optional if its first member on the wire is, since that member tells whether it is null. */
export interface Composite extends Sized {
  kind: 'composite';
  members: Member[];
  /** Set for a decimal. */
  decimal?: { mantissa: Member<Scalar>; exponent: Member<Scalar | Constant> };
}

export interface Constant extends Sized {
  kind: 'constant';
  value: Value;
  /** The type that the value has. */
  of: Type;
  /** If a `valueRef` gives the value, `of` is its enum, and this is the type that the constant was declared with. */
  reference?: { valueRef: string; declared: Type };
}

export type Type = Scalar | Text | NumericArray | Enum | BitSet | Composite | Constant;

export interface Member<T extends Type = Type> {
  name: string;
  offset: number;
  type: T;
}

/** The versions of the schema that added an element, and that deprecated it. */
export interface Versions {
  sinceVersion: number;
  deprecated?: number;
}

export interface Tagged extends Versions {
  name: string;
  id: number;
}

export interface Field extends Member, Tagged {}

/**
 * A composite of counts: the message header, a group's dimensions, or the length of var-data.
 * In `counts`, a constant has size 0, and its value as both `min` and `max`.
 */
export interface Counters<Name extends string> {
  typeName?: string;
  size: number;
  members: Member[];
  counts: Record<Name, Member<Scalar>> & Partial<Record<'numGroups' | 'numVarDataFields', Member<Scalar>>>;
}

export type Dimension = Counters<'blockLength' | 'numInGroup'>;

/** The body of a message or of a group's entry. */
export interface Block {
  blockLength: number;
  fields: Field[];
  groups: Group[];
  data: Data[];
}

export interface Group extends Block, Tagged {
  dimension: Dimension;
}

export interface Data extends Tagged {
  prefix: Counters<'length'>;
  charset: Charset;
}

export interface Message extends Block, Tagged {}

export interface Model {
  package?: string;
  id: number;
  version: number;
  littleEndian: boolean;
  header: Counters<'blockLength' | 'templateId' | 'schemaId' | 'version'>;
  messages: Message[];
  /** The types assumed when skipping groups and var-data of a later version. Unset if the schema is ambiguous. */
  laterDimension?: Dimension;
  laterPrefix?: Counters<'length'>;
  warnings: string[];
}

/** The first member that takes up bytes. */
export function firstOnWire({ members }: Composite): Member | undefined {
  return members.find(({ type }) => type.size > 0);
}

/** All that a block holds, in the order of the wire. */
export function partsOf({ fields, groups, data }: Block): (Field | Group | Data)[] {
  return [...fields, ...groups, ...data];
}
