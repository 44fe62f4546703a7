import type { Layout } from './layout.js';
import { type Entry, EQUITY, HOME_CURRENCY, type Posting } from './model.js';
import { priceText, writtenPostings } from './print-beancount.js';

/** Neither tool chooses lots, so each is traded at what it cost. */
function postingLines(posting: Posting, layout: Layout): string[] {
  if (!posting.lots)
    return [
      layout.posting(
        posting.account,
        posting.elided ? '' : layout.amount(posting) + priceText(posting, layout),
      ),
    ];
  return posting.lots.flatMap(({ units, cost }) =>
    postingLines(
      {
        ...posting,
        lots: undefined,
        count: posting.count < 0n ? -units : units,
        price: { count: cost, currency: HOME_CURRENCY, total: false },
      },
      layout,
    ),
  );
}

function block(entry: Entry, layout: Layout): string {
  const head = `${layout.date(entry.date)} * Entry`;
  if (entry.kind === 'transaction')
    return [
      head,
      ...writtenPostings(entry.postings).flatMap((posting) => postingLines(posting, layout)),
    ].join('\n');
  const assertion = `= ${layout.amount(entry)}`;
  if (entry.kind === 'padding')
    return [head, layout.posting(entry.account, assertion), layout.posting(EQUITY, '')].join('\n');
  return [head, layout.posting(entry.account, `${layout.amount({ ...entry, count: 0n })} ${assertion}`)].join(
    '\n',
  );
}

/** Ledger checks assertions in the order of the file, so a file with assertions is not shuffled for it. */
export function printJournal(
  main: string,
  entries: readonly Entry[],
  layout: Layout,
  sortsByDate: boolean,
): Record<string, string> {
  const mayShuffle = sortsByDate || entries.every(({ kind }) => kind === 'transaction');
  return layout.files(
    main,
    entries.map((entry) => block(entry, layout)),
    (path) => `include ${path}`,
    mayShuffle,
  );
}
