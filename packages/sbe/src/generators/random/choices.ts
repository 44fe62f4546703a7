import fc from 'fast-check';
import { type Encoding, element, integerBytes, turns, unsigned, when } from './encoding.js';

const LETTERS = 'ABCXYZabz019';

/** An enum of `size` bytes, or of `char` for size 0. A negative pick is null, if the enum has one. */
export function enumType(
  width: number,
  seeds: number[],
  pickAt: (turn: number) => number,
  nullKind: 'none' | 'default' | 'custom' = 'none',
): Encoding {
  const [isChar, size] = [width === 0, width || 1];
  const primitive = isChar ? 'char' : unsigned(size);
  const top = 256 ** size - 1;
  const custom = nullKind === 'custom' && !isChar;
  const nullCode = isChar || custom ? 0 : top;
  const codeOf = (seed: number): number =>
    isChar ? LETTERS.charCodeAt(seed % LETTERS.length) : Number(custom) + (seed % (top - Number(custom)));
  const codes = [...new Set(seeds.map(codeOf))];
  const isOptional = nullKind !== 'none';
  return {
    size,
    traits: [
      'enum',
      ...when(isChar, 'char'),
      ...when(size > 1, 'multi-byte'),
      ...when(isOptional, 'optional'),
      ...when(custom, 'custom-null'),
    ],
    fieldAttributes: () => (isOptional ? ' presence="optional"' : ''),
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
    sample(turn, bigEndian) {
      const pick = pickAt(turn);
      const index = Math.abs(pick) % codes.length;
      const code = isOptional && pick < 0 ? undefined : codes[index];
      return {
        value: code === undefined ? null : `V${index}`,
        bytes: integerBytes(code ?? nullCode, size, bigEndian),
        traits: [
          ...when(code === undefined, 'null'),
          ...when(code !== undefined && code > top / 2, 'top-bit'),
        ],
      };
    },
  };
}

const seedLists = fc
  .tuple(fc.nat(65535), fc.array(fc.nat(65535), { maxLength: 3 }))
  .map(([first, rest]) => [first, ...rest]);

/** Enums, with and without a null. */
export const enums = fc
  .tuple(
    fc.constantFrom(1, 0, 2),
    seedLists,
    turns(fc.integer({ min: -2, max: 3 })),
    fc.constantFrom('none', 'default', 'custom'),
  )
  .map((parts) => enumType(...parts));

/** Fields that are a constant value of an enum. */
export const valueRefs = fc.tuple(fc.constantFrom(1, 0), seedLists).map(
  ([width, seeds]): Encoding => ({
    size: 0,
    traits: ['constant', 'value-ref'],
    xml: enumType(width, seeds, () => 0).xml,
    fieldAttributes: (name) => ` presence="constant" valueRef="${name}.V0"`,
    sample: () => ({ bytes: Buffer.alloc(0), traits: [] }),
  }),
);

/** A set of `size` bytes. Bit n of a pick says whether its nth choice is on. */
export function setType(size: number, seeds: number[], pickAt: (turn: number) => number): Encoding {
  const bits = [...new Set(seeds.map((seed) => seed % (size * 8)))].sort((a, b) => a - b);
  return {
    size,
    traits: [
      'set',
      ...when(size > 1, 'multi-byte'),
      ...when(size === 8, '64-bit'),
      ...when(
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
    sample(turn, bigEndian) {
      const on = bits.filter((_, index) => (pickAt(turn) >> index) & 1);
      const mask = on.reduce((sum, bit) => sum | (1n << BigInt(bit)), 0n);
      return {
        value: on.map((bit) => `B${bit}`),
        bytes: integerBytes(mask, size, bigEndian),
        traits: when(
          on.some((bit) => bit >= 31),
          'high-choice',
        ),
      };
    },
  };
}

/** Sets of every width. */
export const sets = fc
  .tuple(fc.constantFrom(1, 2, 4, 8), fc.nat(63), fc.array(fc.nat(63), { maxLength: 3 }), turns(fc.nat(15)))
  .map(([size, first, rest, pickAt]) => setType(size, [first, ...rest], pickAt));
