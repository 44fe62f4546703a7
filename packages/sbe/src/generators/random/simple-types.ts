import fc from 'fast-check';
import { type Encoding, kinds, rarely, turns, when } from './encoding.js';
import { CHAR, characters, INTEGERS, NUMBERS, type Primitive } from './primitives.js';

const typeXml =
  (primitive: Primitive, own = ''): Encoding['xml'] =>
  (name, attributes) =>
    `<type name="${name}" primitiveType="${primitive.name}"${own}${attributes}/>`;

/** A drawn `type` of one of the primitives, which shrinks towards the first of them. */
function over(primitives: Primitive[], type: (primitive: Primitive) => fc.Arbitrary<Encoding>) {
  return kinds(...primitives.map(type));
}

/** Single values that are always there. */
export const required = over([...NUMBERS, CHAR], (primitive) =>
  turns(primitive.values).map((valueAt) => ({
    size: primitive.size,
    traits: primitive.traits,
    xml: typeXml(primitive),
    sample: (turn, bigEndian) => primitive.sample(valueAt(turn), bigEndian),
  })),
);

function optionalOf(primitive: Primitive): fc.Arbitrary<Encoding> {
  const isInteger = INTEGERS.some((other) => other === primitive);
  // A custom null lies just outside the declared range.
  const custom = isInteger ? rarely(false, fc.constant(true)) : fc.constant(false);
  return fc.tuple(custom, turns(fc.tuple(fc.boolean(), primitive.values))).map(([zeroIsNull, valueAt]) => ({
    size: primitive.size,
    traits: [...primitive.traits, 'optional', ...when(zeroIsNull, 'custom-null')],
    xml: typeXml(primitive, ` presence="optional"${zeroIsNull ? ' nullValue="0" minValue="1"' : ''}`),
    sample(turn, bigEndian) {
      const [isNull, value] = valueAt(turn);
      if (!isNull) return primitive.sample(zeroIsNull && value <= 0 ? -value || 1n : value, bigEndian);
      const { bytes } = primitive.sample(zeroIsNull ? 0n : primitive.nullValue, bigEndian);
      return { value: null, bytes, traits: ['null'] };
    },
  }));
}

/** Single values that may be null. */
export const optional = over([...NUMBERS, CHAR], optionalOf);

/** Single values that only their field declares optional. */
export const optionalByField = optional.map((type): Encoding => {
  if (type.traits.includes('custom-null')) return type;
  return {
    ...type,
    traits: [...type.traits, 'field-presence'],
    xml: (...place) => type.xml(...place).replace(' presence="optional"', ''),
    fieldAttributes: () => ' presence="optional"',
  };
});

/** A character array of `length` that holds `textAt`'s texts. */
export const textType = (length: number, textAt: (turn: number) => string): Encoding => ({
  size: length,
  traits: ['char', 'char-array'],
  xml: typeXml(CHAR, ` length="${length}"`),
  sample(turn) {
    const value = textAt(turn).slice(0, length);
    const bytes = Buffer.alloc(length);
    bytes.write(value, 'latin1');
    return {
      value,
      bytes,
      traits: [...when(value.includes(' '), 'space'), ...when(value.length === length, 'full-text')],
    };
  },
});

/** Character arrays. None is empty, as that may be read as null. */
export const texts = fc
  .tuple(fc.integer({ min: 2, max: 10 }), turns(fc.tuple(characters, fc.string({ unit: characters }))))
  .map(([length, partsAt]) => textType(length, (turn) => partsAt(turn).join('')));

/** Numeric arrays. */
export const arrays = over(NUMBERS, (primitive) =>
  fc.tuple(fc.integer({ min: 2, max: 4 }), turns(primitive.values)).map(([length, valueAt]) => ({
    size: primitive.size * length,
    traits: [...primitive.traits, 'numeric-array'],
    xml: typeXml(primitive, ` length="${length}"`),
    sample(turn, bigEndian) {
      const items = Array.from({ length }, (_, index) => primitive.sample(valueAt(turn + index), bigEndian));
      return {
        value: items.map(({ value }) => value),
        bytes: Buffer.concat(items.map(({ bytes }) => bytes)),
        traits: items.flatMap(({ traits }) => traits),
      };
    },
  })),
);

/** Constants, which take no room. */
export const constants = fc
  .constantFrom(
    ['uint8', '7'],
    ['int32', '-70000'],
    ['int64', '5000000000'],
    ['double', '1.5'],
    ['char', 'K'],
    ['char', 'XYZ'],
  )
  .map(([primitive, text]): Encoding => {
    const length = primitive === 'char' && text.length > 1 ? ` length="${text.length}"` : '';
    return {
      size: 0,
      traits: ['constant'],
      xml: (name) =>
        `<type name="${name}" primitiveType="${primitive}"${length} presence="constant">${text}</type>`,
      sample: () => ({ bytes: Buffer.alloc(0), traits: [] }),
    };
  });
