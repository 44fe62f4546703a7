import { type Amount, lineage, SparseTotals } from '../amount.js';

/** The running totals that a journal's assertions ask about, and no others. */
export class AssertedTotals {
  readonly #own = new Map<string, SparseTotals>();
  readonly #inclusive = new Map<string, SparseTotals>();
  readonly #fedBy = new Map<string, SparseTotals[]>();

  /** An account's totals, with its children's if `inclusive`. Ask for each once before anything is added. */
  of(account: string, inclusive: boolean): SparseTotals {
    const kept = inclusive ? this.#inclusive : this.#own;
    const totals = kept.get(account) ?? new SparseTotals();
    kept.set(account, totals);
    return totals;
  }

  counts(account: string): boolean {
    return this.#totalsFedBy(account).length > 0;
  }

  add(account: string, amount: Amount): void {
    for (const totals of this.#totalsFedBy(account)) totals.add(amount);
  }

  #totalsFedBy(account: string): SparseTotals[] {
    let fed = this.#fedBy.get(account);
    if (!fed) {
      const parents = lineage(account).map((name) => this.#inclusive.get(name));
      fed = [this.#own.get(account), ...parents].filter((totals) => totals !== undefined);
      this.#fedBy.set(account, fed);
    }
    return fed;
  }
}
