import type { Format, PostingDraft, TransactionDraft } from './draft.js';
import type { Amount, Commodity } from './names.js';
import type { Scope } from './scope.js';

export type Kind = 'real' | 'virtual' | 'balanced-virtual';

export interface Assertion {
  sole: boolean;
  inclusive: boolean;
  assigns: boolean;
  /** Filled in once the running balance is known. Without it, the assertion is not written. */
  amount?: Amount;
}

export interface Posting {
  draft: PostingDraft;
  /** The name in the file, and the account that it stands for there. */
  written: string;
  account: string;
  kind: Kind;
  /** Only an amount that is left out can be in several commodities. */
  amounts: Amount[];
  /** What is left for the reader to work out: the amount, or the whole posting, which the bucket then takes. */
  omitted?: 'amount' | 'posting';
  price?: Amount & { total: boolean };
  lotPrice?: Amount & { total: boolean };
  /** What it adds to its transaction's sum, if that is not its amount. */
  weight?: Amount;
  assertion?: Assertion;
  date?: string;
}

/** The mistakes that are made in a transaction's figures. */
export type Miscalculation =
  | 'unbalanced'
  | 'unbalanced-virtual'
  | 'beyond-rounding'
  | 'false-assertion'
  | 'false-inclusive-assertion'
  | 'false-sole-assertion';

export interface Transaction {
  draft: TransactionDraft;
  scope: Scope;
  date: string;
  description: string;
  postings: Posting[];
  /** Whether it needs no further postings to balance. */
  complete: boolean;
  flaw?: Miscalculation;
}

/** What is known about the whole journal while it is built. */
export class Journal {
  readonly traits = new Set<string>();
  readonly transactions: Transaction[] = [];
  /** The commodities for which a directive sets two decimal places. */
  readonly declared = new Set<Commodity>();
  readonly isLedger: boolean;

  constructor(
    readonly format: Format,
    readonly commodities: readonly Commodity[],
  ) {
    this.isLedger = format === 'ledger';
  }

  /** Whether a feature was drawn. Ask last, once it is sure to be used, since this records it as a trait. */
  uses<Feature extends string>(drawn: readonly Feature[], feature: NoInfer<Feature>): boolean {
    if (!drawn.includes(feature)) return false;
    this.traits.add(feature);
    return true;
  }
}
