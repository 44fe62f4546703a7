import { hash } from 'node:crypto';
import { resolve } from 'node:path';
import { CalendarDate } from '../../dates.js';
import { accountsOf, type Entry, type Meta, type Posting, type Transaction } from '../entries.js';
import { type Inventory, Position, weightOf } from '../inventory.js';
import { printEntry } from '../print.js';
import type { Cell, CellType } from './cells.js';
import { RunningBalance } from './running-balance.js';

export interface Row {
  entry: Entry;
  /** In the table of postings. */
  posting?: Posting;
  /** The sum that all rows share. It takes in a row when `balance` is first read for it. */
  running: RunningBalance;
  balance?: Inventory;
}

export interface Table {
  name: string;
  columns: Record<string, [CellType, (row: Row) => Cell | undefined]>;
  /** What `*` stands for. */
  wildcard: string[];
  rows(entries: readonly Entry[]): Row[];
}

const set = (items: readonly string[]): string[] => [...new Set(items)].sort();
const transactionIn = ({ entry }: Row): Transaction | undefined =>
  entry.type === 'transaction' ? entry : undefined;
const postingIn = ({ posting }: Row): Posting => posting as Posting;
const ofTransaction = (read: (entry: Transaction) => Cell | undefined) => (row: Row) => {
  const entry = transactionIn(row);
  return entry && read(entry);
};

export function metaOf({ file }: Entry, { line, meta }: Entry | Posting): Meta {
  return new Map([['filename', resolve(file)], ['lineno', line as never], ...meta]);
}

export function runningBalance(row: Row): Inventory {
  if (row.balance) return row.balance;
  const { units, cost } = postingIn(row);
  row.balance = row.running.after(new Position(units, cost));
  return row.balance;
}

const ENTRY_COLUMNS: Table['columns'] = {
  id: ['str', ({ entry }) => hash('md5', `${entry.file}:${entry.line} ${printEntry(entry)}`)],
  type: ['str', ({ entry }) => entry.type],
  filename: ['str', ({ entry }) => resolve(entry.file)],
  lineno: ['int', ({ entry, posting }) => (posting ?? entry).line],
  date: ['date', ({ entry }) => new CalendarDate(entry.date)],
  year: ['int', ({ entry }) => Number(entry.date.slice(0, 4))],
  month: ['int', ({ entry }) => Number(entry.date.slice(5, 7))],
  day: ['int', ({ entry }) => Number(entry.date.slice(8))],
  flag: ['str', ofTransaction(({ flag }) => flag)],
  payee: ['str', ofTransaction(({ payee }) => payee)],
  narration: ['str', ofTransaction(({ narration }) => narration)],
  description: [
    'str',
    ofTransaction(({ payee, narration }) => [payee, narration].filter(Boolean).join(' | ')),
  ],
  tags: ['set', ({ entry }) => ('tags' in entry ? set(entry.tags) : null)],
  links: ['set', ({ entry }) => ('links' in entry ? set(entry.links) : null)],
  meta: ['dict', ({ entry, posting }) => metaOf(entry, posting ?? entry)],
  accounts: ['set', ({ entry }) => set(accountsOf(entry))],
};

export const ENTRIES: Table = {
  name: 'entries',
  columns: { ...ENTRY_COLUMNS, row: ['str', ({ entry }) => printEntry(entry)] },
  wildcard: Object.keys(ENTRY_COLUMNS),
  rows(entries) {
    const running = new RunningBalance();
    return entries.map((entry) => ({ entry, running }));
  },
};

export const POSTINGS: Table = {
  name: 'postings',
  columns: {
    ...ENTRY_COLUMNS,
    location: ['str', (row) => `${resolve(row.entry.file)}:${postingIn(row).line}:`],
    posting_flag: ['str', (row) => postingIn(row).flag],
    account: ['str', (row) => postingIn(row).account],
    other_accounts: [
      'set',
      (row) =>
        set(
          (transactionIn(row)?.postings ?? [])
            .filter((other) => other !== row.posting)
            .map(({ account }) => account),
        ),
    ],
    number: ['decimal', (row) => postingIn(row).units.number],
    currency: ['str', (row) => postingIn(row).units.currency],
    cost_number: ['decimal', (row) => postingIn(row).cost?.number],
    cost_currency: ['str', (row) => postingIn(row).cost?.currency],
    cost_date: ['date', ({ posting }) => posting?.cost && new CalendarDate(posting.cost.date)],
    cost_label: ['str', ({ posting }) => (posting?.cost ? posting.cost.label : '')],
    position: ['position', (row) => new Position(postingIn(row).units, postingIn(row).cost)],
    price: ['amount', (row) => postingIn(row).price],
    weight: ['amount', (row) => weightOf(postingIn(row))],
    balance: ['inventory', runningBalance],
  },
  wildcard: ['date', 'flag', 'payee', 'narration', 'position'],
  rows(entries) {
    const running = new RunningBalance();
    return entries.flatMap((entry) =>
      entry.type === 'transaction' ? entry.postings.map((posting) => ({ entry, posting, running })) : [],
    );
  },
};
