import type { Random } from 'fast-check';

/**
 * Picks every item once, in random order, before it repeats any. So enough picks cover them all on any seed,
 * which independent draws would not guarantee. Each stream of random numbers has its own order.
 */
export function inTurn<T>(items: readonly T[]): (random: Random) => T {
  const unused = new WeakMap<Random, T[]>();
  return (random) => {
    const kept = unused.get(random);
    const left = kept?.length ? kept : [...items];
    unused.set(random, left);
    return left.splice(random.nextInt(0, left.length - 1), 1)[0] as T;
  };
}
