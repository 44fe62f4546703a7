import { plainText } from './figures.js';
import type { Amount, Commodity } from './names.js';

/** One amount for each commodity, in the order of first use. Sums of zero are kept. */
export function sumsOf(amounts: readonly Amount[]): Amount[] {
  const sums = new Map<Commodity, bigint>();
  for (const { commodity, value } of amounts) sums.set(commodity, (sums.get(commodity) ?? 0n) + value);
  return [...sums].map(([commodity, value]) => ({ commodity, value }));
}

export const nonZero = (amounts: readonly Amount[]): Amount[] => amounts.filter(({ value }) => value !== 0n);

export const negated = ({ value, commodity }: Amount): Amount => ({ value: -value, commodity });

/** What each account holds so far. */
export class Holdings {
  readonly #held = new Map<string, Amount[]>();

  add(account: string, amounts: readonly Amount[]): void {
    this.#held.set(account, nonZero(sumsOf([...this.own(account), ...amounts])));
  }

  own(account: string): Amount[] {
    return this.#held.get(account) ?? [];
  }

  ofChildren(account: string): Amount[] {
    const children = [...this.#held].filter(([name]) => name.startsWith(`${account}:`));
    return nonZero(sumsOf(children.flatMap(([, amounts]) => amounts)));
  }

  balances(): Record<string, Record<string, string>> {
    const figures = (amounts: Amount[]) =>
      Object.fromEntries(amounts.map(({ commodity, value }) => [commodity.name, plainText(value)]));
    const accounts = [...this.#held].filter(([, amounts]) => amounts.length > 0);
    return Object.fromEntries(accounts.map(([account, amounts]) => [account, figures(amounts)]));
  }
}
