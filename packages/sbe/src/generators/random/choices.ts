import fc from 'fast-check';
import {
  attributeIf,
  type Encoding,
  element,
  integerBytes,
  perEntry,
  traitIf,
  unsigned,
} from './encoding.js';

const LETTERS = 'ABCXYZabz019';

/** What an enum is encoded as. */
type EnumPrimitive = 'char' | 'uint8' | 'uint16';

/** Which valid value an entry holds. `isNull` applies only if the enum is optional. */
interface EnumPick {
  index: number;
  isNull: boolean;
}

/** Always the first valid value. */
export const firstValue = (): EnumPick => ({ index: 0, isNull: false });

/** An enum with one valid value for each distinct code that the seeds give. */
export function enumType(
  primitive: EnumPrimitive,
  seeds: number[],
  pickAt: (entry: number) => EnumPick,
  nullKind: 'none' | 'default' | 'custom' = 'none',
): Encoding {
  const isChar = primitive === 'char';
  const size = primitive === 'uint16' ? 2 : 1;
  const top = 256 ** size - 1;
  const custom = nullKind === 'custom' && !isChar;
  const nullCode = isChar || custom ? 0 : top;
  function codeOf(seed: number): number {
    if (isChar) return LETTERS.charCodeAt(seed % LETTERS.length);
    if (custom) return 1 + (seed % (top - 1));
    return seed % top;
  }
  const codes = [...new Set(seeds.map(codeOf))];
  const isOptional = nullKind !== 'none';
  return {
    size,
    traits: [
      'enum',
      ...traitIf(isChar, 'char'),
      ...traitIf(size > 1, 'multi-byte'),
      ...traitIf(isOptional, 'optional'),
      ...traitIf(custom, 'custom-null'),
    ],
    fieldAttributes: () => attributeIf(isOptional, 'presence', 'optional'),
    xml(name, attributes, types) {
      const nullValue = custom ? ' nullValue="0" minValue="1"' : '';
      if (isOptional)
        types.push(`<type name="${name}Code" primitiveType="${primitive}" presence="optional"${nullValue}/>`);
      return element(
        'enum',
        `name="${name}" encodingType="${isOptional ? `${name}Code` : primitive}"${attributes}`,
        codes.map(
          (code, index) =>
            `<validValue name="V${index}">${isChar ? String.fromCharCode(code) : code}</validValue>`,
        ),
      );
    },
    sample(entry, bigEndian) {
      const pick = pickAt(entry);
      if (isOptional && pick.isNull)
        return { value: null, bytes: integerBytes(nullCode, size, bigEndian), traits: ['null'] };
      const index = pick.index % codes.length;
      const code = codes[index] as number;
      return {
        value: `V${index}`,
        bytes: integerBytes(code, size, bigEndian),
        traits: traitIf(code > top / 2, 'top-bit'),
      };
    },
  };
}

const seedLists = fc
  .tuple(fc.nat(65535), fc.array(fc.nat(65535), { maxLength: 3 }))
  .map(([first, rest]) => [first, ...rest]);

const enumPicks = fc
  .integer({ min: -2, max: 3 })
  .map((drawn): EnumPick => ({ index: Math.abs(drawn), isNull: drawn < 0 }));

/** Enums, with and without a null. */
export const enums = fc
  .tuple(
    fc.constantFrom('uint8', 'char', 'uint16'),
    seedLists,
    perEntry(enumPicks),
    fc.constantFrom('none', 'default', 'custom'),
  )
  .map((parts) => enumType(...parts));

/** Fields that are a constant value of an enum. */
export const valueRefs = fc.tuple(fc.constantFrom('uint8', 'char'), seedLists).map(
  ([primitive, seeds]): Encoding => ({
    size: 0,
    traits: ['constant', 'value-ref'],
    xml: enumType(primitive, seeds, firstValue).xml,
    fieldAttributes: (name) => ` presence="constant" valueRef="${name}.V0"`,
    sample: () => ({ bytes: Buffer.alloc(0), traits: [] }),
  }),
);

/** A set of `size` bytes. Bit n of a pick says whether its nth choice is on. */
export function setType(size: number, seeds: number[], pickAt: (entry: number) => number): Encoding {
  const bits = [...new Set(seeds.map((seed) => seed % (size * 8)))].sort((a, b) => a - b);
  return {
    size,
    traits: [
      'set',
      ...traitIf(size > 1, 'multi-byte'),
      ...traitIf(size === 8, '64-bit'),
      ...traitIf(
        bits.some((bit, index) => bit !== index),
        'sparse-set',
      ),
    ],
    xml: (name, attributes) =>
      element(
        'set',
        `name="${name}" encodingType="${unsigned(size)}"${attributes}`,
        bits.map((bit) => `<choice name="B${bit}">${bit}</choice>`),
      ),
    sample(entry, bigEndian) {
      const on = bits.filter((_, index) => (pickAt(entry) >> index) & 1);
      const mask = on.reduce((sum, bit) => sum | (1n << BigInt(bit)), 0n);
      return {
        value: on.map((bit) => `B${bit}`),
        bytes: integerBytes(mask, size, bigEndian),
        traits: traitIf(
          on.some((bit) => bit >= 31),
          'high-choice',
        ),
      };
    },
  };
}

/** Sets of every width. */
export const sets = fc
  .tuple(
    fc.constantFrom(1, 2, 4, 8),
    fc.nat(63),
    fc.array(fc.nat(63), { maxLength: 3 }),
    perEntry(fc.nat(15)),
  )
  .map(([size, first, rest, pickAt]) => setType(size, [first, ...rest], pickAt));
