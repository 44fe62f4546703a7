import { coinCount } from '../../domain/coin-count.js';
import type { Laws } from './law.js';

/** The laws of change. */
export const laws = {
  'fewest-coins-add-up': async (input: { coins: number[]; target: number }, call) => {
    const change = await call('findFewestCoins', input);
    if (
      !Array.isArray(change) ||
      !change.every((coin) => typeof coin === 'number' && input.coins.includes(coin))
    )
      return 'the result is not a list of the given coins';
    const sum = change.reduce<number>((total, coin) => total + Number(coin), 0);
    if (sum !== input.target) return `[${change.join(', ')}] adds up to ${sum}, not ${input.target}`;
    const fewest = coinCount(input.coins, input.target);
    if (change.length === fewest) return undefined;
    return `[${change.join(', ')}] has ${change.length} coins, but ${fewest} are enough`;
  },
} satisfies Laws;
