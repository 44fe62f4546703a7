import type { Amount } from '../amount.js';
import type { LedgerError, Located, Unsupported } from '../problem.js';

export type JournalFormat = 'ledger' | 'hledger';

/** Which amounts set the precision that an hledger transaction must balance at: all of them, or as since 1.50 its own. */
export const PRECISIONS = ['journal', 'transaction'] as const;
export type Precision = (typeof PRECISIONS)[number];

/** `(Account)` is virtual, and need not balance; `[Account]` is virtual, and must. */
export type PostingKind = 'real' | 'virtual' | 'balanced-virtual';

export interface JournalPosting {
  account: string;
  kind: PostingKind;
  units: Amount;
  line: number;
  status?: string;
  comment: string;
  /** The date that its comment gives it. */
  date?: string;
  /** What all its units were exchanged for, by `@` or `@@`. */
  cost?: Amount;
  /** What all its units cost when they were bought, by `{}`. */
  basis?: Amount;
}

export interface Assertion {
  amount: Amount;
  /** `==`: the account holds nothing else. */
  sole: boolean;
  /** `=*`: with its children. */
  inclusive: boolean;
  /** What the whole amount was exchanged for. It counts only in an assignment. */
  cost?: Amount;
}

/** A posting as written. */
export interface WrittenPosting extends Omit<JournalPosting, 'units'> {
  units?: Amount;
  /** The decimal places that its price was written with. */
  pricePlaces?: number;
  /** Its lot annotations. To Ledger, units with other annotations are another commodity. */
  lot?: string;
  /** The lot annotations of its cost. */
  costLot?: string;
  assertion?: Assertion;

  /** In an automated transaction, the expression for its amount. */
  formula?: string;
}

export interface JournalTransaction<P = JournalPosting> extends Located {
  type: 'transaction';
  /** `YYYY-MM-DD` */
  date: string;
  secondaryDate?: string;
  status?: string;
  code?: string;
  description: string;
  /** Its comment lines, which hold its tags. */
  comment: string;
  postings: P[];
}

export type WrittenTransaction = JournalTransaction<WrittenPosting>;

/** A Ledger or hledger journal, balanced and checked. */
export interface Journal {
  format: JournalFormat;
  /** In the order of the files. A transaction with an error is left out. */
  entries: JournalTransaction[];
  errors: LedgerError[];
  unsupported: Unsupported[];
}

/** Takes each completed transaction. They can arrive out of order, and `position` is their order in the files. */
export type Keep = (entry: JournalTransaction, position: number) => void;

/** Abandons a directive that the real tool reads and this reader does not. */
export class NotSupported {
  constructor(readonly feature: string) {}
}

/** It has every field from the start, since code runs faster on objects of one shape. */
export function blankPosting(
  account: string,
  kind: PostingKind,
  line: number,
  status?: string,
): WrittenPosting {
  return {
    account,
    kind,
    line,
    status,
    comment: '',
    date: undefined,
    units: undefined,
    cost: undefined,
    pricePlaces: undefined,
    basis: undefined,
    lot: undefined,
    costLot: undefined,
    assertion: undefined,
    formula: undefined,
  };
}

export function withUnits(
  { account, kind, line, status, comment, date, cost, basis }: WrittenPosting,
  units: Amount,
): JournalPosting {
  if (cost || basis) return { account, kind, units, line, status, comment, date, cost, basis };
  if (date) return { account, kind, units, line, status, comment, date };
  return { account, kind, units, line, status, comment };
}

/** The fields are named one by one, since a spread takes several times as long. */
export function withPostings(
  { type, file, line, date, secondaryDate, status, code, description, comment }: WrittenTransaction,
  postings: JournalPosting[],
): JournalTransaction {
  return { type, file, line, date, secondaryDate, status, code, description, comment, postings };
}
