import fc from 'fast-check';
import { coinCount } from '../../domain/coin-count.js';
import type { Draft } from '../draft.js';
import { eachKind, inTurn } from '../in-turn.js';
import { oneTo } from '../lists.js';
import { between } from '../numbers.js';

type Purse = { coins: number[]; target: number };

const pile = (coin: fc.Arbitrary<number>, most: number) => fc.record({ coin, count: between(0, most) });

/** The target is made of the coins, so that it shrinks along with them. */
const purses = (piles: fc.Arbitrary<{ coin: number; count: number }[]>) =>
  fc.tuple(piles, inTurn(0, 0, 0, 1, -1)).map(
    ([all, extra]): Purse => ({
      coins: all.map(({ coin }) => coin),
      target: all.reduce<number>((sum, { coin, count }) => sum + coin * count, extra),
    }),
  );

// Taking the largest coin first gives too many coins here, or a dead end if there is no coin of 1.
const greedyTraps = fc
  .tuple(between(3, 12, 2), between(1, 3, 1), between(2, 5, 1), inTurn<number[]>([1], []))
  .map(
    ([coin, more, count, small]): Purse => ({ coins: [...small, coin, coin + more], target: coin * count }),
  );

/** Generated cases of change. */
export const drafts: fc.Arbitrary<Draft> = eachKind<Purse>(
  purses(oneTo(3, pile(between(1, 10, 1), 3))),
  greedyTraps,
  greedyTraps,
  purses(oneTo(6, pile(between(2, 30, 1), 3))),
  purses(oneTo(6, pile(fc.constantFrom(1, 2, 5, 10, 20, 25, 50, 100, 200), 2))),
  purses(oneTo(1, pile(between(1, 3, 1), 300))),
  fc.record({ coins: oneTo(4, between(2, 20, 1)), target: inTurn(0, 1, -1, 7, 23, -10) }),
).map(({ coins: drawn, target }): Draft => {
  const coins = [...new Set(drawn)].sort((a, b) => a - b);
  const base = { property: 'findFewestCoins', input: { coins, target } };
  if (coinCount(coins, target) === undefined) return { ...base, rejects: true, traits: ['impossible'] };
  return { ...base, law: 'fewest-coins-add-up' };
});
