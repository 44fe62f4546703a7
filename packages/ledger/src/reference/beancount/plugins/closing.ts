import { Amount } from '../../amount.js';
import { Decimal } from '../../decimal.js';
import { type Entry, type EntryOf, NO_META, type Posting } from '../entries.js';
import { isTruthy, PluginFailure, rootOf, type Transform } from './plugin.js';

const DAY = 86_400_000;

/** An assertion that the account has none of the currency on the day after the entry. */
function emptyAfter(
  { file, line, date, meta }: Entry,
  account: string,
  currency: string,
): EntryOf<'balance'> {
  if (date === '9999-12-31') throw new PluginFailure(`the calendar has no day after ${date}`);
  const next = new Date(Date.parse(date) + DAY).toISOString().slice(0, 10);
  return {
    type: 'balance',
    file,
    line,
    date: next,
    meta,
    account,
    amount: new Amount(Decimal.ZERO, currency),
  };
}

const isClosing = ({ meta }: Posting): boolean => isTruthy(meta.get('closing'));

function withoutMark(posting: Posting): Posting {
  if (!isClosing(posting)) return posting;
  return { ...posting, meta: new Map([...posting.meta].filter(([key]) => key !== 'closing')) };
}

export const checkClosing: Transform = (entries) =>
  entries.flatMap<Entry>((entry) => {
    if (entry.type !== 'transaction' || !entry.postings.some(isClosing)) return entry;
    const assertions = entry.postings.filter(isClosing).map(({ account, units, line }) => ({
      ...emptyAfter(entry, account, units.currency),
      line,
      sortLine: 0,
      meta: NO_META,
    }));
    return [...assertions, { ...entry, postings: entry.postings.map(withoutMark) }];
  });

/** A currency that the ledger itself asserts on the day of the `close` is left alone. */
export const checkDrained: Transform = (entries, { options }) => {
  const balanceSheet = options.roots.slice(0, 3);
  const held = new Map<string, Set<string>>();
  const asserted = new Set<string>();
  const hold = (account: string, currency: string): void =>
    void held.set(account, (held.get(account) ?? new Set<string>()).add(currency));
  return entries.flatMap<Entry>((entry) => {
    if (entry.type === 'transaction')
      for (const { account, units } of entry.postings) hold(account, units.currency);
    else if (entry.type === 'open') for (const currency of entry.currencies) hold(entry.account, currency);
    else if (entry.type === 'balance')
      asserted.add(`${entry.date} ${entry.account} ${entry.amount.currency}`);
    if (entry.type !== 'close' || !balanceSheet.includes(rootOf(entry.account))) return entry;
    const assertions = [...(held.get(entry.account) ?? [])]
      .filter((currency) => !asserted.has(`${entry.date} ${entry.account} ${currency}`))
      .map((currency) => ({ ...emptyAfter(entry, entry.account, currency), sortLine: entry.sortLine }));
    return [...assertions, entry];
  });
};
