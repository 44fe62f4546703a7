import fc from 'fast-check';
import { enums, sets, valueRefs } from './choices.js';
import { composites, decimals } from './composites.js';
import { type Encoding, gaps, oneOf, perEntry, rarely } from './encoding.js';
import { characters } from './primitives.js';
import { arrays, constants, optional, optionalByField, required, texts } from './simple-types.js';

/** The name of the one message of a generated schema. */
export const MESSAGE = 'M';

/** The id of every generated schema. */
export const SCHEMA_ID = 7;

/** The highest version of an extended schema. */
export const LAST_VERSION = 2;

/** A fixed-length field, after `gap` unused bytes. `since` is the schema version that added it. */
export interface Field {
  type: Encoding;
  gap: number;
  since: number;
}

/** A var-data field, whose length takes `lengthSize` bytes. */
export interface Data {
  lengthSize: number;
  isText: boolean;
  textAt(entry: number): string;
  since: number;
}

/** The root of a message, or the entry of a group. */
export interface Block {
  fields: Field[];
  /** Bytes reserved after the fields of version 0. */
  padding: number;
  groups: Group[];
  data: Data[];
}

/** A repeating group. `dimensions` are the sizes of its blockLength and numInGroup. */
export interface Group extends Block {
  dimensions: readonly [number, number];
  countAt(entry: number): number;
  since: number;
}

/** A schema in all its versions, and the values of one message. */
export interface RandomSchema {
  bigEndian: boolean;
  /** The sizes of blockLength and of the header's other members. */
  header: readonly [number, number];
  root: Block;
}

const onWire = [
  required,
  required,
  optional,
  optionalByField,
  texts,
  arrays,
  enums,
  sets,
  decimals,
  composites,
];
const fieldOf = (type: fc.Arbitrary<Encoding>) => fc.record({ type, gap: gaps, since: fc.constant(0) });
const wireFields = fieldOf(oneOf(...onWire));
const anyFields = fieldOf(oneOf(...onWire, constants, valueRefs));

const unit = oneOf({ arbitrary: characters, weight: 8 }, fc.constantFrom('é', '€', '😀'));
const dataFields = fc.record({
  lengthSize: fc.constantFrom(2, 1, 4),
  isText: fc.constantFrom(true, false),
  textAt: perEntry(fc.string({ unit })),
  since: fc.constant(0),
});

const upTo = <T>(maxLength: number, item: fc.Arbitrary<T>) => fc.array(item, { maxLength });

/** Marks each item as added one version after the one before it, up to the last version. */
const appended = <T>(items: T[], from = 1): T[] =>
  items.map((item, index) => ({ ...item, since: Math.min(from + index, LAST_VERSION) }));

function blocks(depth: number, extended: boolean): fc.Arbitrary<Block> {
  return fc
    .record({
      groups: depth < 2 ? upTo(2, groups(depth + 1, extended)) : fc.constant<Group[]>([]),
      data: rarely([], upTo(2, dataFields)),
      fields: upTo(depth === 0 ? 4 : 2, anyFields),
      added: upTo(extended ? 2 : 0, wireFields),
      padding: gaps,
    })
    .map(({ fields, added, ...rest }) => ({ ...rest, fields: [...fields, ...appended(added)] }));
}

const takesBytes = ({ fields }: Block): boolean =>
  fields.some(({ type, since }) => type.size > 0 && since === 0);

function groups(depth: number, extended: boolean): fc.Arbitrary<Group> {
  const dimensions = rarely<Group['dimensions']>([2, 2], fc.constantFrom([2, 1], [1, 1], [2, 4]));
  return fc
    .tuple(blocks(depth, extended), wireFields, dimensions, perEntry(fc.nat(3)))
    .map(([block, first, sizes, countAt]) => ({
      ...block,
      // The standard does not say that an entry may be empty, so each gets a field that takes bytes.
      fields: takesBytes(block) ? block.fields : [first, ...block.fields],
      dimensions: sizes,
      countAt,
      since: 0,
    }));
}

const schemasOf = (root: fc.Arbitrary<Block>): fc.Arbitrary<RandomSchema> =>
  fc.record({
    root,
    bigEndian: rarely(false, fc.constant(true)),
    header: rarely<RandomSchema['header']>([2, 2], fc.constantFrom([2, 2], [2, 1], [1, 1], [4, 2])),
  });

/** Schemas of one version. */
export const schemas = schemasOf(blocks(0, false));

/** Schemas that grow only in ways that a decoder of any other version can follow. */
export const versionedSchemas = schemasOf(
  fc
    .tuple(blocks(0, true), upTo(1, groups(2, false)), upTo(2, dataFields))
    .map(([root, newGroups, newData]) => {
      // An older decoder would take a new group for the var-data that it knows.
      const added = root.data.length > 0 ? [] : appended(newGroups);
      return {
        ...root,
        groups: [...root.groups, ...added],
        data: [...root.data, ...appended(newData, 1 + added.length)],
      };
    }),
);
