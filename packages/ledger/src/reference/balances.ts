import { AccountTotals, type Amount, RoundedTotals, Totals } from './amount.js';
import type { Decimal } from './decimal.js';

/** A loaded ledger of any format, as far as its balances go. */
interface Posted {
  format: string;
  entries: readonly { type: string; postings?: readonly { account: string; units: Amount }[] }[];
}

/** Each account's own units by currency, without its children's. Zeros are left out, and names are sorted. */
export function balances({ format, entries }: Posted): Map<string, Map<string, Decimal>> {
  const totals = new AccountTotals(format === 'beancount' ? RoundedTotals : Totals);
  for (const { postings = [] } of entries)
    for (const { account, units } of postings) totals.of(account).add(units);
  const byName = ([a]: [string, unknown], [b]: [string, unknown]): number => (a < b ? -1 : 1);
  const held = [...totals]
    .sort(byName)
    .map(
      ([account, sums]) =>
        [account, new Map([...sums].filter(([, sum]) => sum.sign !== 0).sort(byName))] as const,
    );
  return new Map(held.filter(([, sums]) => sums.size > 0));
}
