import fc from 'fast-check';
import { attributeIf, type Encoding, oneOf, perEntry, rarely, traitIf } from './encoding.js';
import { CHAR, characters, INTEGERS, NUMBERS, type Primitive } from './primitives.js';

const typeXml =
  (primitive: Primitive, own = ''): Encoding['xml'] =>
  (name, attributes) =>
    `<type name="${name}" primitiveType="${primitive.name}"${own}${attributes}/>`;

/** A type built on any one of the primitives. It shrinks towards the first of them. */
function onAnyOf(primitives: Primitive[], type: (primitive: Primitive) => fc.Arbitrary<Encoding>) {
  return oneOf(...primitives.map(type));
}

/** Single values that are never null. */
export const required = onAnyOf([...NUMBERS, CHAR], (primitive) =>
  perEntry(primitive.values).map((valueAt) => ({
    size: primitive.size,
    traits: primitive.traits,
    xml: typeXml(primitive),
    sample: (entry, bigEndian) => primitive.sample(valueAt(entry), bigEndian),
  })),
);

function optionalOf(primitive: Primitive): fc.Arbitrary<Encoding> {
  const isInteger = INTEGERS.some((other) => other === primitive);
  // A custom null lies just outside the declared range.
  const custom = isInteger ? rarely(false, fc.constant(true)) : fc.constant(false);
  return fc
    .tuple(custom, perEntry(fc.tuple(fc.boolean(), primitive.values)))
    .map(([zeroIsNull, valueAt]) => ({
      size: primitive.size,
      traits: [...primitive.traits, 'optional', ...traitIf(zeroIsNull, 'custom-null')],
      xml: typeXml(primitive, ` presence="optional"${zeroIsNull ? ' nullValue="0" minValue="1"' : ''}`),
      sample(entry, bigEndian) {
        const [isNull, value] = valueAt(entry);
        if (isNull) {
          const { bytes } = primitive.sample(zeroIsNull ? 0n : primitive.nullValue, bigEndian);
          return { value: null, bytes, traits: ['null'] };
        }
        // With a custom null the minValue is 1, so move the value into that range.
        if (zeroIsNull && value <= 0) return primitive.sample(-value || 1n, bigEndian);
        return primitive.sample(value, bigEndian);
      },
    }));
}

/** Single values that may be null. */
export const optional = onAnyOf([...NUMBERS, CHAR], optionalOf);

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
export const textType = (length: number, textAt: (entry: number) => string): Encoding => ({
  size: length,
  traits: ['char', 'char-array'],
  xml: typeXml(CHAR, ` length="${length}"`),
  sample(entry) {
    const value = textAt(entry).slice(0, length);
    const bytes = Buffer.alloc(length);
    bytes.write(value, 'latin1');
    return {
      value,
      bytes,
      traits: [...traitIf(value.includes(' '), 'space'), ...traitIf(value.length === length, 'full-text')],
    };
  },
});

/** Character arrays. None is empty, as that may be read as null. */
export const texts = fc
  .tuple(fc.integer({ min: 2, max: 10 }), perEntry(fc.tuple(characters, fc.string({ unit: characters }))))
  .map(([length, partsAt]) => textType(length, (entry) => partsAt(entry).join('')));

/** Numeric arrays. */
export const arrays = onAnyOf(NUMBERS, (primitive) =>
  fc.tuple(fc.integer({ min: 2, max: 4 }), perEntry(primitive.values)).map(([length, valueAt]) => ({
    size: primitive.size * length,
    traits: [...primitive.traits, 'numeric-array'],
    xml: typeXml(primitive, ` length="${length}"`),
    sample(entry, bigEndian) {
      const items = Array.from({ length }, (_, index) => primitive.sample(valueAt(entry + index), bigEndian));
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
    const length = attributeIf(primitive === 'char' && text.length > 1, 'length', text.length);
    return {
      size: 0,
      traits: ['constant'],
      xml: (name) =>
        `<type name="${name}" primitiveType="${primitive}"${length} presence="constant">${text}</type>`,
      sample: () => ({ bytes: Buffer.alloc(0), traits: [] }),
    };
  });
