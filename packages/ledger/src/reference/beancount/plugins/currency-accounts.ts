import { type Entry, NO_META, type Posting } from '../entries.js';
import { Inventory, weightOf } from '../inventory.js';
import { openings } from './accounts.js';
import { isTruthy, PluginFailure, type Transform } from './plugin.js';

const ACCOUNT = /^\p{Lu}[\p{L}\p{Nd}-]*(:[\p{Lu}\p{Nd}][\p{L}\p{Nd}-]*)+$/u;

/** By the currency of the cost, or else of the units. */
function byCurrency(postings: Posting[]): Map<string, Posting[]> {
  const groups = new Map<string, Posting[]>();
  for (const posting of postings) {
    const { currency } = posting.cost ?? posting.units;
    const group = groups.get(currency) ?? [];
    group.push(posting);
    groups.set(currency, group);
  }
  return groups;
}

/** Replaces the prices of a conversion by postings that make each currency balance on its own. */
export const currencyAccounts: Transform = (entries, { config }) => {
  const [first] = entries;
  if (!first) throw new PluginFailure('the ledger has no entries');
  const parent = ACCOUNT.test(config.trim()) ? config.trim() : 'Equity:CurrencyAccounts';
  const uses = new Map<string, Entry>();
  const converted = entries.map((entry) => {
    if (entry.type !== 'transaction' || !entry.postings.some(({ price }) => isTruthy(price))) return entry;
    const groups = byCurrency(entry.postings);
    if (groups.size < 2) return entry;
    const postings = [...groups].flatMap(([currency, group]): Posting[] => {
      const unpriced = group.map((posting) => ({ ...posting, price: undefined }));
      const [left] = Inventory.of(unpriced.map((posting) => ({ units: weightOf(posting) }))).positions;
      if (!left) return group;
      const account = `${parent}:${currency}`;
      if (!uses.has(account)) uses.set(account, { ...entry, date: first.date });
      const units = left.units.negated();
      return [...unpriced, { account, units, line: entry.line, meta: NO_META, interpolated: false }];
    });
    return { ...entry, postings, meta: new Map(entry.meta).set('currency_accounts_processed', true) };
  });
  return [...openings(uses), ...converted];
};
