import type { Amount } from '../amount.js';
import type { CalendarDate } from '../dates.js';
import type { Decimal } from '../decimal.js';
import type { LedgerError, Located, Unsupported } from '../problem.js';
import type { BookingMethod, Options } from './options.js';

export type MetaValue = string | boolean | null | Decimal | Amount | CalendarDate;

export type Meta = ReadonlyMap<string, MetaValue>;

interface Dated extends Located {
  /** `YYYY-MM-DD` */
  date: string;
  meta: Meta;
  /** Orders an entry that a plugin made within its day, in place of `line`, which points to its cause. */
  sortLine?: number;
}

interface Labelled {
  tags: readonly string[];
  links: readonly string[];
}

/** What one unit of a lot cost, and what tells the lot from others. */
export interface Cost {
  number: Decimal;
  currency: string;
  date: string;
  label?: string;
}

/** A cost as written. A number that is `undefined` is left for booking to fill in; `total` is `null` without a `#`. */
export interface CostSpec {
  each?: Decimal;
  total?: Decimal | null;
  currency?: string;
  date?: string;
  label?: string;
}

export interface PartialAmount {
  number?: Decimal;
  currency?: string;
}

interface PostingBase {
  account: string;
  flag?: string;
  line: number;
  meta: Meta;
}

export interface ParsedPosting extends PostingBase, PartialAmount {
  cost?: CostSpec;
  /** For one unit. */
  price?: PartialAmount;
}

export interface Posting extends PostingBase {
  units: Amount;
  cost?: Cost;
  price?: Amount;
  /** Whether booking filled in one of its numbers. */
  interpolated: boolean;
}

export interface Transaction<P = Posting> extends Dated, Labelled {
  type: 'transaction';
  flag: string;
  payee?: string;
  narration: string;
  postings: P[];
}

export type Entry<P = Posting> =
  | Transaction<P>
  | (Dated &
      (
        | { type: 'open'; account: string; currencies: string[]; booking?: BookingMethod }
        | { type: 'close'; account: string }
        | { type: 'commodity'; currency: string }
        | { type: 'pad'; account: string; source: string }
        | { type: 'balance'; account: string; amount: Amount; tolerance?: Decimal }
        | { type: 'price'; currency: string; amount: Amount }
        | ({ type: 'note'; account: string; comment: string } & Labelled)
        | ({ type: 'document'; account: string; path: string } & Labelled)
        | { type: 'event' | 'query'; name: string; value: string }
        | {
            type: 'custom';
            name: string;
            values: MetaValue[] /** The values that are accounts. */;
            accounts?: string[];
          }
      ));

export type EntryOf<Type extends Entry['type']> = Extract<Entry, { type: Type }>;

/** A Beancount ledger after some stage. Each stage adds to the errors, and none throws for a mistake in the ledger. */
export interface Beancount<P = Posting> {
  format: 'beancount';
  /** By date. Within a day: opens, balance assertions, the rest by line, documents, closes. */
  entries: Entry<P>[];
  options: Options;
  errors: LedgerError[];
  unsupported: Unsupported[];
}

export const NO_META: Meta = new Map();
export const NONE: readonly string[] = [];

const RANK_IN_DAY: Partial<Record<Entry['type'], number>> = { open: -2, balance: -1, document: 1, close: 2 };

export function inLedgerOrder<P>(entries: Entry<P>[]): Entry<P>[] {
  return entries.sort((a, b) => {
    if (a.date !== b.date) return a.date < b.date ? -1 : 1;
    return (
      (a.type === b.type ? 0 : (RANK_IN_DAY[a.type] ?? 0) - (RANK_IN_DAY[b.type] ?? 0)) ||
      (a.sortLine ?? a.line) - (b.sortLine ?? b.line)
    );
  });
}

/** The accounts that an entry names, perhaps with repeats. */
export function accountsOf(entry: Entry): string[] {
  if (entry.type === 'transaction') return entry.postings.map(({ account }) => account);
  if (entry.type === 'pad') return [entry.account, entry.source];
  return 'account' in entry ? [entry.account] : [];
}
