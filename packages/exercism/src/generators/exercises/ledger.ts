import fc from 'fast-check';
import type { Draft } from '../draft.js';
import { eachKind, inTurn } from '../in-turn.js';
import { oneTo, upTo } from '../lists.js';
import { between, signed } from '../numbers.js';
import { orders, reordered } from '../reorder.js';

// Left open: an amount too wide for its column, how case and accents sort, and whether the description or the change
// counts first within a day. No official case tells those two orders apart, and tracks hand out code with either.
/** Ascending, but not when the month or the day is read first. */
const DATES = [
  '1999-12-31',
  '2014-02-28',
  '2014-10-01',
  '2014-10-09',
  '2014-10-10',
  '2016-01-13',
  '2016-02-29',
];
/** Ascending, each with how it is shown if it is too long. */
const DESCRIPTIONS: [whole: string, shown?: string][] = [
  ['A'],
  ['Bus'],
  ['Bus fare'],
  ['Dinner with the neighbor'],
  ['Dinner with the neighbors'],
  ['Lunches with the neighbors', 'Lunches with the neigh...'],
  ['Rent'],
  ['Tickets for the summer festival by the lake', 'Tickets for the summer...'],
];
const cents = signed(
  fc.oneof(fc.constantFrom(0, 5, 99, 100, 99_999, 100_000, 100_005), between(0, 2000), between(0, 9_999_999)),
);
const entry = (dates: number, descriptions: number) =>
  fc.tuple(between(0, dates - 1), between(0, descriptions - 1), cents);
const entries = eachKind(
  upTo(2, entry(7, 8)),
  oneTo(12, entry(7, 8)),
  oneTo(8, entry(2, 8)),
  oneTo(8, entry(1, 2)),
);

type Entry = [date: number, description: number, cents: number];

/** The entries in order. One that would have a smaller change than an earlier one of its day takes that change. */
function inOneOrder(all: Entry[]): Entry[] {
  const sorted: Entry[] = [];
  for (const next of all.toSorted((a, b) => a[0] - b[0] || a[1] - b[1] || a[2] - b[2])) {
    const last = sorted.at(-1);
    const isSmaller = last !== undefined && last[0] === next[0] && last[2] > next[2];
    sorted.push(isSmaller ? [next[0], next[1], last[2]] : next);
  }
  return sorted;
}

const NUMBERS = {
  en_US: new Intl.NumberFormat('en-US', { minimumFractionDigits: 2 }),
  nl_NL: new Intl.NumberFormat('nl-NL', { minimumFractionDigits: 2 }),
};
const HEADINGS = {
  en_US: 'Date       | Description               | Change       ',
  nl_NL: 'Datum      | Omschrijving              | Verandering  ',
};

function changeOf(amount: number, symbol: string, locale: 'en_US' | 'nl_NL'): string {
  if (locale === 'nl_NL') return `${symbol} ${NUMBERS.nl_NL.format(amount / 100)} `;
  if (amount < 0) return `(${symbol}${NUMBERS.en_US.format(-amount / 100)})`;
  return `${symbol}${NUMBERS.en_US.format(amount / 100)} `;
}

/** Generated cases of ledger. */
export const drafts: fc.Arbitrary<Draft> = fc
  .tuple(entries, orders, inTurn('en_US', 'nl_NL'), inTurn('USD', 'EUR'))
  .map(([all, order, locale, currency]): Draft => {
    const rows = inOneOrder(all).map(([when, what, amountInCents]) => {
      const date = DATES[when] ?? '';
      const [description = '', shown = description] = DESCRIPTIONS[what] ?? [];
      const [year, month, day] = date.split('-');
      const written = locale === 'en_US' ? `${month}/${day}/${year}` : `${day}-${month}-${year}`;
      const change = changeOf(amountInCents, currency === 'USD' ? '$' : '€', locale);
      return {
        entry: { date, description, amountInCents },
        line: `${written} | ${shown.padEnd(25)} | ${change.padStart(13)}`,
      };
    });
    return {
      property: 'formatEntries',
      input: { currency, locale, entries: reordered(rows, order).map((row) => row.entry) },
      expected: [HEADINGS[locale], ...rows.map((row) => row.line)],
    };
  });
