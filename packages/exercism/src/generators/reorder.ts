import type { Arbitrary } from 'fast-check';
import { oneTo } from './lists.js';
import { between } from './numbers.js';

/** Orders for `reordered`. They shrink to the order that a list already has. */
export const orders: Arbitrary<number[]> = oneTo(30, between(0, 99));

/** The items in another order. An order fits a list of any length. */
export function reordered<T>(list: readonly T[], order: readonly number[]): T[] {
  const rank = (at: number) => order[at % order.length] ?? 0;
  return [...list.entries()].sort(([a], [b]) => rank(a) - rank(b)).map(([, item]) => item);
}
