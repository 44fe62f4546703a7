import { ExerciseError, type Solution } from '../solution.js';

/** The reference solution to change. */
export const solution = {
  findFewestCoins({ coins, target }: { coins: number[]; target: number }) {
    if (target < 0) throw new ExerciseError("target can't be negative");
    const best = new Map([[0, { count: 0, coin: 0 }]]);
    for (let amount = 1; amount <= target; amount++)
      for (const coin of coins) {
        const count = (best.get(amount - coin)?.count ?? Infinity) + 1;
        if (count < (best.get(amount)?.count ?? Infinity)) best.set(amount, { count, coin });
      }
    const change: number[] = [];
    for (let left = target; left > 0; ) {
      const step = best.get(left);
      if (!step) throw new ExerciseError("can't make target with given coins");
      change.push(step.coin);
      left -= step.coin;
    }
    return change.sort((a, b) => a - b);
  },
} satisfies Solution;
