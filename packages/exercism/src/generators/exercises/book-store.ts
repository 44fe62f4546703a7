import fc from 'fast-check';
import type { Draft } from '../draft.js';
import { eachKind, inTurn } from '../in-turn.js';
import { between } from '../numbers.js';

const GROUP_PRICES = [800, 1520, 2160, 2560, 3000];

/** Tries every size for the next group, which takes the titles that have the most copies left. */
function cheapest(copies: readonly number[], known = new Map<string, number>()): number {
  const left = copies.filter((count) => count > 0).sort((a, b) => b - a);
  if (left.length === 0) return 0;
  const prices = () =>
    GROUP_PRICES.slice(0, left.length).map((price, last) => {
      const rest = left.map((count, at) => (at <= last ? count - 1 : count));
      return price + cheapest(rest, known);
    });
  const price = known.get(String(left)) ?? Math.min(...prices());
  known.set(String(left), price);
  return price;
}

const upToEach = (most: number) => fc.array(between(0, most), { minLength: 5, maxLength: 5 });

/** Groups of five and of three, which are cheaper as groups of four, in equal and unequal numbers. */
const fivesAndThrees = fc
  .tuple(inTurn([1, 1], [1, 2], [2, 1], [1, 3], [3, 1], [2, 2]), between(0, 1), between(0, 2))
  .map(([[fives, threes], twos, ones]) =>
    [ones + twos + threes, twos + threes, threes, 0, 0].map((more) => fives + more),
  );

const baskets = eachKind<number[]>(
  upToEach(1),
  upToEach(2),
  upToEach(4),
  fivesAndThrees,
  fivesAndThrees,
  fc.tuple(between(3, 12), between(0, 3)),
).chain((copies) =>
  fc.shuffledSubarray([1, 2, 3, 4, 5], { minLength: 5 }).chain((titles) => {
    const books = titles.flatMap((title, at) => Array<number>(copies[at] ?? 0).fill(title));
    return fc.shuffledSubarray(books, { minLength: books.length });
  }),
);

/** Generated cases of book-store. No basket is larger than in the canonical data. */
export const drafts: fc.Arbitrary<Draft> = baskets.map(
  (basket): Draft => ({
    property: 'total',
    input: { basket },
    expected: cheapest([1, 2, 3, 4, 5].map((title) => basket.filter((book) => book === title).length)),
  }),
);
