import fc from 'fast-check';
import type { Draft } from '../draft.js';
import { eachKind, inTurn } from '../in-turn.js';
import { cycled, places, spliced } from '../lists.js';
import { between, naturals, widthTraits } from '../numbers.js';

const spell = (value: number, base: number): number[] =>
  value < base ? [value] : [...spell(Math.floor(value / base), base), value % base];

const base = eachKind<number>(
  fc.constant(2),
  inTurn(3, 10, 16),
  between(2, 36, 2),
  inTurn(10, 37, 256, 1000),
);
const badBase = () => eachKind<number>(fc.constant(1), inTurn(0, -1, -2));
const bases = eachKind<[number, number]>(
  fc.tuple(base, base),
  fc.tuple(base, base),
  base.map((same) => [same, same]),
);
const zeros = inTurn(0, 0, 0, 1, 3, 70).map((count) => cycled([0], count));
const rebase = (inputBase: number, digits: number[], outputBase: number) => ({
  property: 'rebase',
  input: { inputBase, digits, outputBase },
});

function converted(value: number, [from, to]: [number, number], padding: number[]): Draft {
  const digits = [...padding, ...(value === 0 ? [] : spell(value, from))];
  return { ...rebase(from, digits, to), expected: spell(value, to), traits: widthTraits(value) };
}

const plain = fc.tuple(naturals(50), bases, zeros).map((parts) => converted(...parts));
const zero = fc.tuple(bases, zeros).map((parts) => converted(0, ...parts));
// A logarithm miscounts the digits of some exact powers.
const powers = fc
  .tuple(bases, between(1, 30), inTurn(0, 0, 1))
  .map(([pair, power, less]) =>
    converted(pair[1] ** Math.min(power, Math.floor(48 / Math.log2(pair[1]))) - less, pair, []),
  );

const badDigit = fc
  .tuple(naturals(50), bases, places, inTurn('base', 'negative', 'base', 'above'))
  .map(([value, [from, to], place, flaw]): Draft => {
    const digit = { base: from, negative: -1, above: from + 1 }[flaw];
    return {
      ...rebase(from, spliced(spell(value, from), place, 1, digit), to),
      rejects: true,
      traits: ['digit'],
    };
  });

const badBases = (flaw: string) =>
  fc.tuple(inTurn<number[]>([0], [], [0, 0], [1]), base, badBase()).map(
    ([digits, good, bad]): Draft => ({
      ...(flaw === 'input-base' ? rebase(bad, digits, good) : rebase(good, digits, bad)),
      rejects: true,
      traits: [flaw],
    }),
  );

/** Generated cases of all-your-base. */
export const drafts: fc.Arbitrary<Draft> = eachKind(
  zero,
  plain,
  plain,
  plain,
  powers,
  powers,
  badDigit,
  badDigit,
  badBases('input-base'),
  badBases('output-base'),
);
