import type { Solution } from '../solution.js';

const RANKS = ['2', '3', '4', '5', '6', '7', '8', '9', '10', 'J', 'Q', 'K', 'A'];
/** From weakest to strongest. Digits say how many cards of each rank a hand has. */
const CATEGORIES = ['11111', '2111', '221', '311', 'straight', 'flush', '32', '41', 'straight flush'];

/** A number that is larger for a better hand. */
function strengthOf(hand: string): number {
  const cards = hand.split(' ');
  const values = cards.map((card) => RANKS.indexOf(card.slice(0, -1)) + 2);
  const count = (value: number) => values.filter((other) => other === value).length;
  let order = values.toSorted((a, b) => count(b) - count(a) || b - a);
  if (order.join() === '14,5,4,3,2') order = [5, 4, 3, 2, 1];
  const names: string[] = [];
  if (order.every((value, at) => value + at === order[0])) names.push('straight');
  if (new Set(cards.map((card) => card.at(-1))).size === 1) names.push('flush');
  const category = names.join(' ') || [...new Set(order)].map(count).join('');
  return order.reduce((strength, value) => strength * 15 + value, CATEGORIES.indexOf(category));
}

/** The reference solution of poker. */
export const solution = {
  bestHands({ hands }: { hands: string[] }) {
    const best = Math.max(...hands.map(strengthOf));
    return hands.filter((hand) => strengthOf(hand) === best);
  },
} satisfies Solution;
