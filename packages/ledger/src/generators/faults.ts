import { type Books, type Entry, HOME_CURRENCY, type Posting } from './model.js';

/** A fault uses accounts that nothing else does, so no other entry can cancel it out. */
export const SPARE = 'Assets:Spare';
const OTHER = 'Expenses:Spare';

export interface Fault {
  phase: 'parse' | 'validate';
  entries(books: Books): Entry[];
  /** How the spare account is declared, where that is what is wrong. */
  spare?: 'never-opened' | 'opened-late' | 'closed-early' | 'other-currency';
}

const posting = (account: string, count: bigint, more?: Partial<Posting>): Posting => ({
  account,
  count,
  currency: HOME_CURRENCY,
  ...more,
});
const transaction = (books: Books, ...postings: Posting[]): Entry => ({
  kind: 'transaction',
  date: books.nextDate(),
  postings,
});
const validTransaction = (books: Books): Entry[] => [
  transaction(books, posting(SPARE, 500n), posting(OTHER, -500n)),
];
const shares = (books: Books, units: bigint, date: string): Entry =>
  transaction(
    books,
    {
      account: SPARE,
      count: units,
      currency: 'OAK',
      lots: [{ units: units < 0n ? -units : units, cost: 100n, date }],
    },
    posting(OTHER, -100n * units),
  );

export const FAULTS = {
  unbalanced: {
    phase: 'validate',
    entries: (books) => [transaction(books, posting(SPARE, 500n), posting(OTHER, -499n))],
  },
  'false-assertion': {
    phase: 'validate',
    entries: (books) => [
      ...validTransaction(books),
      { kind: 'assertion', date: books.nextDate(), account: SPARE, count: 502n, currency: HOME_CURRENCY },
    ],
  },
  'two-elided': {
    phase: 'validate',
    entries: (books) => [
      transaction(
        books,
        posting(SPARE, 500n),
        posting(OTHER, -200n, { elided: true }),
        posting(`${OTHER}:More`, -300n, { elided: true }),
      ),
    ],
  },
  'no-such-day': {
    phase: 'parse',
    entries: (books) => validTransaction(books).map((entry) => ({ ...entry, date: '2031-02-29' })),
  },
  oversold: {
    phase: 'validate',
    entries(books) {
      const bought = shares(books, 2n, '');
      return [bought, shares(books, -3n, bought.date)];
    },
  },
  'never-opened': { phase: 'validate', entries: validTransaction, spare: 'never-opened' },
  'opened-late': { phase: 'validate', entries: validTransaction, spare: 'opened-late' },
  'closed-early': { phase: 'validate', entries: validTransaction, spare: 'closed-early' },
  'other-currency': {
    phase: 'validate',
    entries: validTransaction,
    spare: 'other-currency',
  },
} satisfies Record<string, Fault>;
