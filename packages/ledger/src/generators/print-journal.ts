import type { Layout } from './layout.js';
import { EQUITY, HOME, type Item, type Leg } from './model.js';
import { priceText, writtenLegs } from './print-beancount.js';

/** Neither tool chooses lots, so each is traded at what it cost. */
function postings(leg: Leg, layout: Layout): string[] {
  if (!leg.lots)
    return [layout.posting(leg.account, leg.elided ? '' : layout.amount(leg) + priceText(leg, layout))];
  return leg.lots.flatMap(({ units, cost }) =>
    postings(
      {
        ...leg,
        lots: undefined,
        count: leg.count < 0n ? -units : units,
        price: { count: cost, currency: HOME, total: false },
      },
      layout,
    ),
  );
}

function block(item: Item, layout: Layout): string {
  const head = `${layout.date(item.date)} * Entry`;
  if (item.kind === 'transaction')
    return [head, ...writtenLegs(item.legs).flatMap((leg) => postings(leg, layout))].join('\n');
  const assertion = `= ${layout.amount(item)}`;
  if (item.kind === 'padding')
    return [head, layout.posting(item.account, assertion), layout.posting(EQUITY, '')].join('\n');
  return [head, layout.posting(item.account, `${layout.amount({ ...item, count: 0n })} ${assertion}`)].join(
    '\n',
  );
}

/** Ledger checks assertions in the order of the file, so it gets no shuffled one that has any. */
export function printJournal(
  main: string,
  items: readonly Item[],
  layout: Layout,
  sortsByDate: boolean,
): Record<string, string> {
  const mayShuffle = sortsByDate || items.every(({ kind }) => kind === 'transaction');
  return layout.files(
    main,
    items.map((item) => block(item, layout)),
    (path) => `include ${path}`,
    mayShuffle,
  );
}
