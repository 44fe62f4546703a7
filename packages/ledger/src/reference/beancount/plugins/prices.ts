import { Amount, RoundedTotals } from '../../amount.js';
import type { Entry, EntryOf, Meta, Posting } from '../entries.js';
import { lotKey } from '../inventory.js';
import type { Check, Transform } from './plugin.js';

const FROM_PRICE: Meta = new Map([['__implicit_prices__', 'from_price']]);
const FROM_COST: Meta = new Map([['__implicit_prices__', 'from_cost']]);

/** Posts to the units of each lot, and tells whether that reduced the lot. */
function reduces(lots: RoundedTotals, { account, units, cost }: Posting): boolean {
  const lot = `${account} ${units.currency} ${lotKey(cost)}`;
  const before = lots.of(lot).sign;
  lots.add(new Amount(units.number, lot));
  return before !== 0 && before < 0 !== units.number.sign < 0;
}

/** A price for each `@`, and for each cost that does not reduce a lot. The same price is added once a day. */
export const implicitPrices: Transform = (entries) => {
  const lots = new RoundedTotals();
  const added = new Set<string>();
  return entries.flatMap<Entry>((entry) => {
    if (entry.type !== 'transaction') return entry;
    const { file, line, date } = entry;
    const prices: Entry[] = [];
    for (const posting of entry.postings) {
      const { units, cost, price } = posting;
      const paid = cost && !reduces(lots, posting) ? new Amount(cost.number, cost.currency) : undefined;
      const amount = price ?? paid;
      if (!amount) continue;
      const key = `${date} ${units.currency} ${amount.number.trimmed()} ${amount.currency}`;
      if (added.has(key)) continue;
      added.add(key);
      const meta = price ? FROM_PRICE : FROM_COST;
      prices.push({ type: 'price', file, line, date, meta, currency: units.currency, amount });
    }
    return [entry, ...prices];
  });
};

export const uniquePrices: Check = (entries, { report }) => {
  const firsts = new Map<string, EntryOf<'price'>>();
  const reported = new Set<string>();
  for (const entry of entries) {
    if (entry.type !== 'price') continue;
    const { date, currency, amount } = entry;
    const key = `${date} ${currency} ${amount.currency}`;
    const first = firsts.get(key) ?? entry;
    firsts.set(key, first);
    if (reported.has(key) || first.amount.number.compare(amount.number) === 0) continue;
    reported.add(key);
    report(
      entry,
      `Disagreeing prices of ${currency} on ${date}: ${amount} here, ${first.amount} at ${first.file}:${first.line}`,
    );
  }
};
