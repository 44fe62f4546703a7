import { type Fault, SPARE } from './faults.js';
import type { Layout } from './layout.js';
import { dayAfter, EQUITY, FUND, HOME, type Item, type Leg, type Method } from './model.js';

const START = '2024-01-01';

/** An elided posting stands for all of its account's currencies. */
export function writtenLegs(legs: readonly Leg[]): Leg[] {
  return legs.filter(
    (leg, index) =>
      !leg.elided || legs.findIndex(({ account, elided }) => elided && account === leg.account) === index,
  );
}

export function priceText({ price }: Leg, layout: Layout): string {
  return price ? ` ${price.total ? '@@' : '@'} ${layout.amount(price)}` : '';
}

function costText({ lots: [lot] = [], count, account }: Leg, method: Method, layout: Layout): string {
  if (!lot) return '';
  const cost = layout.amount({ count: lot.cost, currency: HOME });
  if (count > 0n) return ` {${cost}}`;
  return method === 'STRICT' || account !== FUND ? ` {${cost}, ${layout.date(lot.date)}}` : ' {}';
}

function block(item: Item, method: Method, layout: Layout): string {
  const date = layout.date(item.date);
  if (item.kind === 'assertion') return `${date} balance ${item.account} ${layout.amount(item)}`;
  if (item.kind === 'padding')
    return `${date} pad ${item.account} ${EQUITY}\n${block({ ...item, kind: 'assertion', date: dayAfter(item.date, 1) }, method, layout)}`;
  const amount = (leg: Leg): string =>
    leg.elided ? '' : layout.amount(leg) + costText(leg, method, layout) + priceText(leg, layout);
  return [
    `${date} * "Entry"`,
    ...writtenLegs(item.legs).map((leg) => layout.posting(leg.account, amount(leg))),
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

export function printBeancount(
  main: string,
  items: readonly Item[],
  method: Method,
  layout: Layout,
  fault?: Fault,
): Record<string, string> {
  const accounts = items.flatMap((item) =>
    item.kind === 'transaction'
      ? item.legs.map(({ account }) => account)
      : item.kind === 'padding'
        ? [item.account, EQUITY]
        : item.account,
  );
  const opens = [...new Set(accounts)].flatMap((account) => declaration(account, method, fault)).join('\n');
  return layout.files(
    main,
    [opens, ...items.map((item) => block(item, method, layout))],
    (path) => `include "${path}"`,
    true,
  );
}
