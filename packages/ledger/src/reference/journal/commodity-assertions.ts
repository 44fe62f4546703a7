import { quote } from '../problem.js';
import { Imbalance } from './balancing.js';
import type { JournalPosting } from './entries.js';

const TERM = /^commodity *== *"([A-Z][A-Z\d'._-]*|\p{Sc})"$/u;
/** Ledger compares such a commodity with its quotes on, so it equals none that is listed. */
const NEEDS_QUOTES = /[\d.-]/;

/** The commodities in `commodity == "USD" | commodity == "EUR"`, or nothing for any other expression. */
export function commoditiesListedIn(expression: string): string[] | undefined {
  const listed = expression.split('|').map((term) => TERM.exec(term.trim())?.[1]);
  return listed.every((name) => name !== undefined) ? listed : undefined;
}

/** What `assert` under Ledger's `account` directive allows each account to hold. */
export class CommodityAssertions {
  readonly #allowed = new Map<string, string[]>();

  get isEmpty(): boolean {
    return this.#allowed.size === 0;
  }

  add(account: string, listed: string[]): void {
    const earlier = this.#allowed.get(account) ?? listed;
    this.#allowed.set(
      account,
      listed.filter((name) => earlier.includes(name) && !NEEDS_QUOTES.test(name)),
    );
  }

  check(postings: readonly JournalPosting[]): void {
    for (const { account, units, line } of postings) {
      if (this.#allowed.get(account)?.includes(units.currency) === false)
        throw new Imbalance(`Assertion failed: ${account} may not hold ${quote(units.currency)}`, line);
    }
  }
}
