import fc from 'fast-check';
import type { Draft } from '../draft.js';
import { eachKind, inTurn } from '../in-turn.js';
import { lists } from '../lists.js';
import { between } from '../numbers.js';

const integer = eachKind<number>(
  inTurn(0, 0, 1, 127, 128),
  fc.tuple(inTurn(7, 14, 21, 28, 31), inTurn(0, 1)).map(([power, less]) => 2 ** power - less),
  fc.tuple(between(1, 31), between(0, 2 ** 31 - 1)).map(([bits, value]) => value % 2 ** bits),
  between(2 ** 31, 2 ** 32 - 1),
  inTurn(16_385, 2 ** 28 + 1, 2 ** 32 - 1),
);

function bytesOf(value: number): number[] {
  const groups = value.toString(2).split(/(?=(?:.{7})+$)/);
  return groups.map((bits, at) => Number.parseInt(bits, 2) + (at < groups.length - 1 ? 128 : 0));
}

/** The ways to break off: after bytes that hold a value, or only zero bits. */
const stumps = inTurn<number[]>([129], [128], [255], [129, 128], [128, 128], [143, 255, 255, 255]);

const whole = fc
  .tuple(integer, lists(integer, 80), inTurn('encode', 'decode', 'encode', 'decode', 'law'))
  .map(([first, rest, property]): Draft => {
    const integers = [first, ...rest];
    const bytes = integers.flatMap(bytesOf);
    const traits = integers.some((value) => value >= 2 ** 31) ? ['top-bit'] : [];
    if (property === 'law')
      return { property: 'encode', input: { integers }, law: 'decode-undoes-encode', traits };
    if (property === 'encode') return { property, input: { integers }, expected: bytes, traits };
    return { property, input: { integers: bytes }, expected: integers, traits };
  });
const cut = fc.tuple(lists(integer, 80), stumps).map(
  ([integers, stump]): Draft => ({
    property: 'decode',
    input: { integers: [...integers.flatMap(bytesOf), ...stump] },
    rejects: true,
    traits: ['incomplete'],
  }),
);

/** Generated cases of variable-length-quantity. */
export const drafts: fc.Arbitrary<Draft> = eachKind(whole, whole, whole, cut);
