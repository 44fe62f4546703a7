import { type Attributes, element } from './schema/xml.js';

/** What a flaw puts in a schema. */
export interface Pieces {
  types?: string[];
  /** The children of a message or a group. */
  parts: string[];
  /** The attributes of that message or group. */
  block?: Attributes;
  root?: Attributes;
  /** The attributes of a second message. */
  other?: Attributes;
}

export interface Setting {
  /** An unsigned primitive, and its size. */
  primitiveType: string;
  size: number;
  /** Picks the wrong value, or the right one for the schema's valid twin. */
  or<T>(wrong: T, right: T): T;
}

export interface SchemaFlaw {
  what: string;
  pieces(setting: Setting): Pieces;
}

const field = (name: string, type: string, more: Attributes = {}): string =>
  element('field', { name, id: name.charCodeAt(0), type, ...more });

/** One field, of the type `Kind`. */
const using = (...types: string[]): Pieces => ({ types, parts: [field('A', 'Kind')] });

const enumOf = (encodingType: string, second: string, code: string): string =>
  element('enum', { name: 'Kind', encodingType }, [
    element('validValue', { name: 'Off' }, '0'),
    element('validValue', { name: second }, code),
  ]);

const pairOf = (primitiveType: string, second: string): string =>
  element('composite', { name: 'Kind' }, [element('type', { name: 'first', primitiveType }), second]);

const GROUP = element('group', { name: 'Rows', id: 9 }, [field('R', 'uint8')]);

/** Breaches of the standard's rules for schemas that leave a message without one clear meaning, by trait. */
export const SCHEMA_FLAWS: Record<string, SchemaFlaw> = {
  'undefined-type': {
    what: "a field's type is not defined",
    pieces: ({ or, primitiveType }) => using(element('type', { name: or('Kinds', 'Kind'), primitiveType })),
  },
  'undefined-encoding': {
    what: "an enum's encodingType is not defined",
    pieces: ({ or }) => using(enumOf(or('Missing', 'uint8'), 'On', '1')),
  },
  'undefined-ref': {
    what: "a ref's type is not defined",
    pieces: ({ or, primitiveType }) =>
      using(
        element('type', { name: 'Inner', primitiveType }),
        pairOf(primitiveType, element('ref', { name: 'second', type: or('Missing', 'Inner') })),
      ),
  },
  'undefined-header': {
    what: 'its headerType is not defined',
    pieces: ({ or }) => ({
      parts: [field('A', 'uint8')],
      root: { headerType: or('Missing', 'messageHeader') },
    }),
  },
  'undefined-dimension': {
    what: "a group's dimensionType is not defined",
    pieces: ({ or }) => ({
      parts: [
        field('A', 'uint8'),
        element('group', { name: 'Rows', id: 9, dimensionType: or('Missing', 'groupSizeEncoding') }, [
          field('R', 'uint8'),
        ]),
      ],
    }),
  },
  'undefined-value-ref': {
    what: 'a valueRef names no valid value',
    pieces: ({ or }) => ({
      types: [enumOf('uint8', 'On', '1')],
      parts: [
        field('A', 'uint8'),
        field('B', 'Kind', { presence: 'constant', valueRef: or('Kind.Missing', 'Kind.On') }),
      ],
    }),
  },
  'unknown-primitive': {
    what: "a primitiveType is not one of the standard's",
    pieces: ({ or }) => using(element('type', { name: 'Kind', primitiveType: or('uint24', 'uint32') })),
  },
  'duplicate-field': {
    what: 'two fields of a block have one name',
    pieces: ({ or, primitiveType }) => ({
      parts: [field('A', primitiveType), field(or('A', 'B'), 'int16', { id: 2 })],
    }),
  },
  'duplicate-template-id': {
    what: 'two messages have one id',
    pieces: ({ or }) => ({ parts: [field('A', 'uint8')], other: { name: 'Other', id: or(1, 2) } }),
  },
  'duplicate-message': {
    what: 'two messages have one name',
    pieces: ({ or }) => ({ parts: [field('A', 'uint8')], other: { name: or('Sample', 'Other'), id: 2 } }),
  },
  'empty-valid-value': {
    what: 'a validValue has no value',
    pieces: ({ or }) => using(enumOf('uint8', 'On', or('', '1'))),
  },
  'empty-constant': {
    what: 'a constant has no value',
    pieces: ({ or, primitiveType }) =>
      using(
        pairOf(
          primitiveType,
          element('type', { name: 'second', primitiveType, presence: 'constant' }, or('', '1')),
        ),
      ),
  },
  'code-out-of-range': {
    what: 'a validValue does not fit its type',
    pieces: ({ or }) => using(enumOf('uint8', 'On', or('256', '254'))),
  },
  'choice-out-of-range': {
    what: "a choice's bit is beyond its set",
    pieces: ({ or, primitiveType, size }) =>
      using(
        element('set', { name: 'Kind', encodingType: primitiveType }, [
          element('choice', { name: 'Top' }, String(8 * size - or(0, 1))),
        ]),
      ),
  },
  'overlapping-fields': {
    what: 'a field overlaps the one before',
    pieces: ({ or, primitiveType, size }) => ({
      parts: [
        field('A', 'uint8'),
        field('B', primitiveType),
        field('C', 'uint8', { offset: size + or(0, 1) }),
      ],
    }),
  },
  'overlapping-members': {
    what: 'a member of a composite overlaps the one before',
    pieces: ({ or }) =>
      using(pairOf('uint32', element('type', { name: 'second', primitiveType: 'uint8', offset: or(3, 4) }))),
  },
  'short-block': {
    what: 'a blockLength is less than its fields take',
    pieces: ({ or, primitiveType, size }) => ({
      parts: [field('A', 'uint8'), field('B', primitiveType)],
      block: { blockLength: size + or(0, 1) },
    }),
  },
  'field-after-group': {
    what: 'a field follows a group',
    pieces: ({ or }) => ({ parts: or([GROUP, field('A', 'uint8')], [field('A', 'uint8'), GROUP]) }),
  },
};
