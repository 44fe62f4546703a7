import fc from 'fast-check';
import { coinCount } from '../../domain/coin-count.js';
import type { Draft } from '../draft.js';

const pile = (coin: fc.Arbitrary<number>) => fc.record({ coin, count: fc.nat(3) });
// Three arbitrary coin values are enough to defeat a greedy solution. Longer lists use a real currency's values.
const piles = fc.oneof(
  { arbitrary: fc.array(pile(fc.integer({ min: 1, max: 10 })), { maxLength: 3 }), weight: 4 },
  { arbitrary: fc.array(pile(fc.constantFrom(1, 5, 10, 50, 100)), { maxLength: 6 }), weight: 1 },
);

/** The target is made of the coins, so that it shrinks along with them. */
export const drafts: fc.Arbitrary<Draft> = fc
  .tuple(piles, fc.constantFrom(0, 0, 0, 1, -1))
  .filter(([purse]) => purse.length > 0)
  .map(([purse, extra]): Draft => {
    const coins = [...new Set(purse.map(({ coin }) => coin))].sort((a, b) => a - b);
    const target = purse.reduce<number>((sum, { coin, count }) => sum + coin * count, extra);
    const base = { property: 'findFewestCoins', input: { coins, target } };
    if (coinCount(coins, target) === undefined) return { ...base, rejects: true, traits: ['impossible'] };
    return { ...base, law: 'fewest-coins-add-up' };
  });
