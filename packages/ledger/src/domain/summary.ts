import { AccountTotals } from '../reference/amount.js';
import type { Precision } from '../reference/journal/entries.js';
import { readJournal } from '../reference/journal/load.js';
import type { Dialect } from './dialects.js';
import { type Loaded, load } from './load.js';

/** What `check` and `balance` need of a ledger. The entries give its balances, and `count` is how many it really has. */
export type Summary = Pick<Loaded, 'format' | 'entries' | 'errors' | 'unsupported'> & { count: number };

/** A journal's transactions are added up as they are read, which is faster than keeping them and takes little memory. */
export function summarize(format: Dialect, file: string, precision?: Precision): Summary {
  if (format === 'beancount') {
    const ledger = load(format, file);
    return { ...ledger, count: ledger.entries.length };
  }
  const totals = new AccountTotals();
  let count = 0;
  const problems = readJournal(file, { format, precision }, ({ postings }) => {
    count++;
    for (const { account, units } of postings) totals.of(account).add(units);
  });
  const postings = [...totals].flatMap(([account, sums]) =>
    sums.amounts().map((units) => ({ account, units })),
  );
  return { format, entries: [{ type: 'transaction', postings }], count, ...problems };
}
