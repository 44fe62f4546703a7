import fc from 'fast-check';
import type { Draft } from '../draft.js';
import { eachKind, inTurn } from '../in-turn.js';
import { oneTo } from '../lists.js';
import { between } from '../numbers.js';

// Left open: no hands, the same hand twice, and the same card twice in one hand.

/** `counts` says how many cards of each rank a hand has. */
type Category = { counts: number[]; isRun?: true; isSuited?: true };
/** `worth` is the place of the category, then the ranks in the order in which they break ties, as letters. */
type Hand = { text: string; worth: string };

const SINGLES = [1, 1, 1, 1, 1];
/** From weakest to strongest. */
const CATEGORIES: Category[] = [
  { counts: SINGLES },
  { counts: [2, 1, 1, 1] },
  { counts: [2, 2, 1] },
  { counts: [3, 1, 1] },
  { counts: SINGLES, isRun: true },
  { counts: SINGLES, isSuited: true },
  { counts: [3, 2] },
  { counts: [4, 1] },
  { counts: SINGLES, isRun: true, isSuited: true },
];
const NAMES = 'A 2 3 4 5 6 7 8 9 10 J Q K A'.split(' ');
const HIGH = Array.from({ length: 13 }, (_, at) => at + 1);

/** The ranks of a hand of the category, as places in `NAMES`, most important first. */
function ranksOf({ counts, isRun }: Category, drawn: number[]): number[] {
  if (isRun) return SINGLES.map((_, at) => Math.max(4, Number(drawn[0])) - at);
  const sizes = [...new Set(counts)];
  return sizes.flatMap((size) => drawn.filter((_, at) => counts[at] === size).sort((a, b) => b - a));
}

const looks = fc.record({
  suits: fc.array(between(0, 3), { minLength: 5, maxLength: 5 }),
  order: fc.shuffledSubarray([0, 1, 2, 3, 4], { minLength: 5 }),
  isNearlySuited: fc.boolean(),
});
type Look = typeof looks extends fc.Arbitrary<infer T> ? T : never;

/** There is no hand if the ranks happen to make a straight that the category does not have. */
function handOf(place: number, drawn: number[], { suits, order, isNearlySuited }: Look): Hand[] {
  const category = CATEGORIES[place] as Category;
  const ranks = ranksOf(category, drawn);
  const isStraight = Math.max(...ranks) - Math.min(...ranks) === 4 || ranks.join() === '13,4,3,2,1';
  if (ranks.length === 5 && isStraight && !category.isRun) return [];
  const [first = 0, odd = 0] = suits;
  const suitOf = (group: number) => {
    if (category.isSuited) return first;
    if (group === 1 + odd) return first + 1;
    return isNearlySuited ? first : Number(suits[group]);
  };
  const cards = ranks.flatMap((rank, group) =>
    Array.from(
      { length: Number(category.counts[group]) },
      (_, at) => `${NAMES[rank]}${'SHDC'[(suitOf(group) + at) % 4]}`,
    ),
  );
  return [
    {
      text: order.map((at) => cards[at]).join(' '),
      worth: [place, ...ranks].map((one) => one.toString(16)).join(''),
    },
  ];
}

const ranks = fc.shuffledSubarray(HIGH, { minLength: 13 });
const anyCategory = () => inTurn(...CATEGORIES.keys());
/** Two to four hands of one category, made from the same ranks with two of them exchanged. */
const rivals = (categories: fc.Arbitrary<number>, exchanges: fc.Arbitrary<[number, number]>) =>
  fc
    .tuple(categories, ranks, looks, oneTo(3, fc.tuple(exchanges, looks)))
    .map(([place, drawn, look, others]) => [
      ...handOf(place, drawn, look),
      ...others.flatMap(([[a, b], other]) =>
        handOf(place, drawn.with(a, Number(drawn[b])).with(b, Number(drawn[a])), other),
      ),
    ]);
const ties = rivals(anyCategory(), fc.constant([0, 0]));
const close = rivals(anyCategory(), fc.tuple(between(0, 4), between(0, 6)));
/** The hands differ only in the cards beside a pair or three of a kind. */
const kickers = rivals(inTurn(1, 1, 2, 3), fc.tuple(between(2, 3), between(4, 12, 4)));
/** One card decides, though the loser's later cards are all better. The loser comes both before and after the winner. */
const decided = fc
  .tuple(inTurn(0, 5), eachKind<number>(fc.constant(0), inTurn(1, 2, 3, 4)), ranks, looks, looks, looks)
  .map(([place, equal, drawn, before, look, after]) => {
    const ten = drawn.slice(0, 10).sort((a, b) => b - a);
    const [winner, loser] = [[...ten.slice(0, equal + 1), ...ten.slice(6 + equal)], ten.toSpliced(equal, 1)];
    return [...handOf(place, loser, before), ...handOf(place, winner, look), ...handOf(place, loser, after)];
  });
/** A category against the one below it. */
const neighbours = fc
  .tuple(inTurn(1, 2, 3, 4, 5, 6, 7, 8), ranks, ranks, looks, looks)
  .map(([place, high, low, one, other]) => [...handOf(place, high, one), ...handOf(place - 1, low, other)]);
const table = oneTo(12, fc.tuple(between(0, 6), ranks, looks)).map((all) =>
  all.flatMap((one) => handOf(...one)),
);

/** Generated cases of poker. Each hand is built from its worth. */
export const drafts: fc.Arbitrary<Draft> = fc
  .tuple(
    eachKind(neighbours, close, close, kickers, decided, ties, table).filter((hands) => hands.length > 0),
    fc.boolean(),
  )
  .map(([dealt, isReversed]) => {
    const hands = [...new Map(dealt.map((hand) => [hand.text, hand])).values()];
    if (isReversed) hands.reverse();
    const best = hands
      .map(({ worth }) => worth)
      .sort()
      .at(-1);
    return {
      property: 'bestHands',
      input: { hands: hands.map(({ text }) => text) },
      expected: hands.filter(({ worth }) => worth === best).map(({ text }) => text),
    };
  });
