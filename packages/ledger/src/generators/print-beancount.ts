import { type Fault, SPARE } from './faults.js';
import type { Layout } from './layout.js';
import { dayAfter, type Entry, EQUITY, FUND, HOME_CURRENCY, type Method, type Posting } from './model.js';

const START = '2024-01-01';

/** An elided posting stands for all of its account's currencies. */
export function writtenPostings(postings: readonly Posting[]): Posting[] {
  return postings.filter(
    (posting, index) =>
      !posting.elided ||
      postings.findIndex(({ account, elided }) => elided && account === posting.account) === index,
  );
}

export function priceText({ price }: Posting, layout: Layout): string {
  return price ? ` ${price.total ? '@@' : '@'} ${layout.amount(price)}` : '';
}

function costText({ lots: [lot] = [], count, account }: Posting, method: Method, layout: Layout): string {
  if (!lot) return '';
  const cost = layout.amount({ count: lot.cost, currency: HOME_CURRENCY });
  if (count > 0n) return ` {${cost}}`;
  return method === 'STRICT' || account !== FUND ? ` {${cost}, ${layout.date(lot.date)}}` : ' {}';
}

function block(entry: Entry, method: Method, layout: Layout): string {
  const date = layout.date(entry.date);
  if (entry.kind === 'assertion') return `${date} balance ${entry.account} ${layout.amount(entry)}`;
  if (entry.kind === 'padding')
    return `${date} pad ${entry.account} ${EQUITY}\n${block({ ...entry, kind: 'assertion', date: dayAfter(entry.date, 1) }, method, layout)}`;
  const amount = (posting: Posting): string =>
    posting.elided
      ? ''
      : layout.amount(posting) + costText(posting, method, layout) + priceText(posting, layout);
  return [
    `${date} * "Entry"`,
    ...writtenPostings(entry.postings).map((posting) => layout.posting(posting.account, amount(posting))),
  ].join('\n');
}

function declaration(account: string, method: Method, fault?: Fault): string[] {
  const open = `${START} open ${account}`;
  if (account === FUND) return [`${open} "${method}"`];
  const wrong = {
    'never-opened': [],
    'opened-late': [`2040-01-01 open ${account}`],
    'closed-early': [open, `2024-01-02 close ${account}`],
    'other-currency': [`${open} EUR`],
  };
  return account === SPARE && fault?.spare ? wrong[fault.spare] : [open];
}

function accountsOf(entry: Entry): string[] {
  switch (entry.kind) {
    case 'transaction':
      return entry.postings.map(({ account }) => account);
    case 'padding':
      return [entry.account, EQUITY];
    case 'assertion':
      return [entry.account];
  }
}

export function printBeancount(
  main: string,
  entries: readonly Entry[],
  method: Method,
  layout: Layout,
  fault?: Fault,
): Record<string, string> {
  const accounts = entries.flatMap(accountsOf);
  const opens = [...new Set(accounts)].flatMap((account) => declaration(account, method, fault)).join('\n');
  // The entries of a day stay together, since their order decides which lots are sold.
  const days = [...new Set(entries.map(({ date }) => date))].map((day) =>
    entries
      .filter(({ date }) => date === day)
      .map((entry) => block(entry, method, layout))
      .join('\n\n'),
  );
  return layout.files(main, [opens, ...days], (path) => `include "${path}"`, true);
}
