import fc from 'fast-check';
import type { Draft } from '../draft.js';

const integer = fc.oneof(
  fc.nat(300),
  fc.integer({ min: 0, max: 2 ** 32 - 1 }),
  fc.tuple(fc.nat(31), fc.nat(1)).map(([power, less]) => 2 ** power - less),
);

function bytesOf(value: number): number[] {
  const groups = value.toString(2).split(/(?=(?:.{7})+$)/);
  return groups.map((bits, at) => Number.parseInt(bits, 2) + (at < groups.length - 1 ? 128 : 0));
}

/** Generated cases of variable-length-quantity. */
export const drafts: fc.Arbitrary<Draft> = fc
  .tuple(integer, fc.array(integer, { maxLength: 4 }), fc.constantFrom('encode', 'decode', 'law', 'cut'))
  .map(([first, rest, property]): Draft => {
    const integers = [first, ...rest];
    const bytes = integers.flatMap(bytesOf);
    const traits = integers.some((value) => value >= 2 ** 31) ? ['top-bit'] : [];
    if (property === 'cut')
      return {
        property: 'decode',
        input: { integers: [...bytes, 129] },
        rejects: true,
        traits: ['incomplete'],
      };
    if (property === 'law')
      return { property: 'encode', input: { integers }, law: 'decode-undoes-encode', traits };
    if (property === 'encode') return { property, input: { integers }, expected: bytes, traits };
    return { property, input: { integers: bytes }, expected: integers, traits };
  });
