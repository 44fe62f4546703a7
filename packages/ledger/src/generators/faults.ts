import type { Dialect } from '../domain/dialects.js';
import { type Books, HOME, type Item, type Leg } from './model.js';

/** The accounts of a fault are its own, so nothing else in the ledger can make up for it. */
export const SPARE = 'Assets:Spare';
const OTHER = 'Expenses:Spare';

export interface Fault {
  phase: 'parse' | 'validate';
  /** The formats in which it is one. Default: all. */
  only?: Dialect;
  items(books: Books): Item[];
  /** How the spare account is declared, where that is what is wrong. */
  spare?: 'never-opened' | 'opened-late' | 'closed-early' | 'other-currency';
}

const leg = (account: string, count: bigint, more?: Partial<Leg>): Leg => ({
  account,
  count,
  currency: HOME,
  ...more,
});
const transaction = (books: Books, ...legs: Leg[]): Item => ({
  kind: 'transaction',
  date: books.nextDate(),
  legs,
});
const sound = (books: Books): Item[] => [transaction(books, leg(SPARE, 500n), leg(OTHER, -500n))];
const shares = (books: Books, units: bigint, date: string): Item =>
  transaction(
    books,
    {
      account: SPARE,
      count: units,
      currency: 'OAK',
      lots: [{ units: units < 0n ? -units : units, cost: 100n, date }],
    },
    leg(OTHER, -100n * units),
  );

export const FAULTS = {
  unbalanced: {
    phase: 'validate',
    items: (books) => [transaction(books, leg(SPARE, 500n), leg(OTHER, -499n))],
  },
  'false-assertion': {
    phase: 'validate',
    items: (books) => [
      ...sound(books),
      { kind: 'assertion', date: books.nextDate(), account: SPARE, count: 502n, currency: HOME },
    ],
  },
  'two-elided': {
    phase: 'validate',
    items: (books) => [
      transaction(
        books,
        leg(SPARE, 500n),
        leg(OTHER, -200n, { elided: true }),
        leg(`${OTHER}:More`, -300n, { elided: true }),
      ),
    ],
  },
  'no-such-day': {
    phase: 'parse',
    items: (books) => sound(books).map((item) => ({ ...item, date: '2031-02-29' })),
  },
  oversold: {
    phase: 'validate',
    only: 'beancount',
    items(books) {
      const bought = shares(books, 2n, '');
      return [bought, shares(books, -3n, bought.date)];
    },
  },
  'never-opened': { phase: 'validate', only: 'beancount', items: sound, spare: 'never-opened' },
  'opened-late': { phase: 'validate', only: 'beancount', items: sound, spare: 'opened-late' },
  'closed-early': { phase: 'validate', only: 'beancount', items: sound, spare: 'closed-early' },
  'other-currency': { phase: 'validate', only: 'beancount', items: sound, spare: 'other-currency' },
} satisfies Record<string, Fault>;
