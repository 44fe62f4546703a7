import { AccountTotals, Amount } from '../amount.js';
import { Imbalance } from './balancing.js';
import type { WrittenPosting } from './entries.js';

const keyOf = ({ account, kind }: WrittenPosting): string => `${kind === 'real'} ${account}`;

/** What the postings so far of one Ledger transaction add to each account. Real and virtual ones count apart. */
export class PostedSoFar {
  readonly #totals = new AccountTotals();
  readonly #elided = new Set<string>();

  /** Only a transaction with an assertion and two postings to one account needs it. */
  static ifNeeded(postings: readonly WrittenPosting[]): PostedSoFar | undefined {
    if (!postings.some(({ assertion }) => assertion)) return undefined;
    const accounts = new Set<string>();
    for (const { account } of postings) accounts.add(account);
    return accounts.size < postings.length ? new PostedSoFar() : undefined;
  }

  add(posting: WrittenPosting): void {
    if (posting.units) this.#totals.of(keyOf(posting)).add(posting.units);
    else this.#elided.add(keyOf(posting));
  }

  /** For the account of a posting with an assertion: in one commodity, or in all if that is empty. */
  before(posting: WrittenPosting, currency: string): Amount[] {
    const key = keyOf(posting);
    if (this.#elided.has(key))
      throw new Imbalance(
        'An assertion cannot follow a posting to the same account that leaves out its amount',
        posting.line,
      );
    const totals = this.#totals.get(key);
    if (!totals) return [];
    return (currency ? [currency] : [...totals.keys()]).map((name) => new Amount(totals.of(name), name));
  }
}
