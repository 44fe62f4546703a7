import type { Chance } from './chance.js';
import {
  ACCOUNTS,
  CURRENCIES,
  DATES,
  LINKS,
  NARRATIONS,
  NUMBERS,
  PAIRS,
  PAYEES,
  RATES,
  ROOMS,
  TAGS,
} from './vocabulary.js';

/** Each transaction balances in one currency, so Beancount keeps its postings in the order of the file. */
export interface Transaction {
  kind: 'transfer' | 'split' | 'exchange' | 'buy' | 'sell';
  date: string;
  from: string;
  to: string;
  number: string;
  currency: string;
  rate: string;
  flag: string;
  payee?: string;
  narration: string;
  /** With their `#` or `^`. */
  labels: string[];
  pushedTag?: string;
  meta: string[];
  postingMeta: string[];
  postingFlag?: string;
}

export interface Price {
  date: string;
  pair: (typeof PAIRS)[number];
  rate: string;
}

export const EXTRAS = ['open-metadata', 'commodity-metadata', 'close', 'pad', 'note'] as const;

/** In the order of the file, which is not that of the dates. */
export interface Book {
  transactions: Transaction[];
  prices: Price[];
  extras: (typeof EXTRAS)[number][];
}

const PLAIN: Omit<Transaction, 'from' | 'to'> = {
  kind: 'transfer',
  date: '2024-01-01',
  number: '10',
  currency: 'USD',
  rate: '2',
  flag: '*',
  payee: undefined,
  narration: 'Tea',
  labels: [],
  pushedTag: undefined,
  meta: [],
  postingMeta: [],
  postingFlag: undefined,
};

export function drawBook(chance: Chance, accounts = ACCOUNTS): Book {
  const dates = chance.list(3, 6, () => chance.pick(DATES));
  const numbers = chance.list(2, 5, () => chance.pick(NUMBERS));
  const used = chance.list(3, 8, () => chance.pick(accounts));
  const meta = (): string[] =>
    chance.some(30, [
      `room: "${chance.pick(ROOMS)}"`,
      `size: ${chance.pick(numbers)}`,
      `due: ${chance.pick(dates)}`,
      `paid: ${chance.pick(['TRUE', 'FALSE'])}`,
    ]);
  const transaction = (): Transaction => ({
    kind: chance.pick([
      'transfer',
      'transfer',
      'transfer',
      'split',
      'exchange',
      'buy',
      'buy',
      'sell',
      'sell',
    ]),
    date: chance.pick(dates),
    from: chance.pick(used),
    to: chance.pick(used),
    number: chance.pick(numbers),
    currency: chance.pick(['USD', ...CURRENCIES]),
    rate: chance.pick(RATES),
    flag: chance.pick(['*', '*', '!', 'txn']),
    payee: chance.maybe(60, () => chance.pick(PAYEES)),
    narration: chance.pick(NARRATIONS),
    labels: chance.some(30, [...TAGS.map((tag) => `#${tag}`), ...LINKS.map((link) => `^${link}`)]),
    pushedTag: chance.maybe(8, () => chance.pick(TAGS)),
    meta: meta(),
    postingMeta: meta(),
    postingFlag: chance.maybe(15, () => '!'),
  });
  const price = (): Price => ({
    date: chance.pick(dates),
    pair: chance.pick(PAIRS),
    rate: chance.pick(RATES),
  });
  return {
    transactions: chance.percent(3) ? chance.list(20, 60, transaction) : chance.list(3, 8, transaction),
    prices: chance.list(0, 12, price),
    extras: chance.some(50, EXTRAS),
  };
}

export function pairOf({ kind, currency }: Transaction): Price['pair'] {
  if (kind === 'exchange') return PAIRS[2];
  return currency === 'CHF' ? PAIRS[1] : PAIRS[0];
}

export const byDate = <T extends { date: string }>(items: readonly T[]): T[] =>
  items.toSorted((a, b) => Number(a.date > b.date) - Number(a.date < b.date));

/** The standards let an implementation take prices from trades. That changes nothing if all are at the day's price. */
export function withTradesAtMarket(book: Book): Book {
  const prices = [...book.prices];
  const transactions = book.transactions.map((transaction) => ({ ...transaction }));
  for (const trade of byDate(transactions).filter(({ kind }) => kind !== 'transfer' && kind !== 'split')) {
    const pair = pairOf(trade);
    const latest = byDate(prices).findLast((price) => price.pair === pair && price.date <= trade.date);
    if (latest) trade.rate = latest.rate;
    else prices.push({ date: trade.date, pair, rate: trade.rate });
  }
  return { ...book, transactions, prices };
}

/** The list without each half, each quarter and so on, down to each item. */
export function* shorter<T>(items: readonly T[]): Iterable<T[]> {
  for (let step = items.length; step > 0; step = Math.floor(step / 2)) {
    for (let at = 0; at < items.length; at += step) yield items.toSpliced(at, step);
  }
}

function* simplerTransactions(transaction: Transaction): Iterable<Transaction> {
  const { kind, date, number } = transaction;
  const plain = { ...PLAIN, from: 'Assets:Bank', to: 'Expenses:Food' };
  const changes = [
    plain,
    { ...plain, kind, date, number },
    ...Object.entries(plain).map(([key, value]) => ({ [key]: value })),
  ];
  for (const change of changes) {
    const simpler = { ...transaction, ...change };
    if (JSON.stringify(simpler) !== JSON.stringify(transaction)) yield simpler;
  }
}

export function* smallerBooks(book: Book): Iterable<Book> {
  for (const transactions of shorter(book.transactions))
    if (transactions.length > 0) yield { ...book, transactions };
  for (const prices of shorter(book.prices)) yield { ...book, prices };
  for (const extras of shorter(book.extras)) yield { ...book, extras };
}

export function* plainerBooks(book: Book): Iterable<Book> {
  for (const [index, transaction] of book.transactions.entries()) {
    for (const simpler of simplerTransactions(transaction))
      yield { ...book, transactions: book.transactions.with(index, simpler) };
  }
}
