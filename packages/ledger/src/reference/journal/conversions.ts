import type { Amount } from '../amount.js';
import type { WrittenPosting } from './entries.js';

const USUAL_NAMES = /^equity:(trades?|trading|conversion)(:|$)/i;

/** The types that hledger's `account` directives declare, each as its letter. */
export class AccountTypes {
  readonly #declared = new Map<string, string>();
  #declaresConversion = false;

  declare(account: string, type: string): void {
    this.#declared.set(account, type);
    this.#declaresConversion ||= type === 'V';
  }

  /** An account has the type of its nearest parent that has one. The usual names count only if no other is declared. */
  isConversion(account: string): boolean {
    for (let end = account.length; end > 0; end = account.lastIndexOf(':', end - 1)) {
      const type = this.#declared.get(account.slice(0, end));
      if (type) return type === 'V';
    }
    return !this.#declaresConversion && USUAL_NAMES.test(account);
  }
}

/** Whether two amounts are equal at the precision of the first. */
const matches = (written: Amount, other: Amount): boolean =>
  written.currency === other.currency &&
  written.number.minus(other.number).withPlaces(written.number.places).sign === 0;

const records = (given: Amount, got: Amount, { units, cost }: WrittenPosting): boolean =>
  units !== undefined && cost !== undefined && matches(given.negated(), units) && matches(got, cost);

/**
 * Since hledger 1.29, an exchange may be written both with a cost and with two adjacent postings to conversion
 * accounts. Gives the postings with each such cost replaced by its units, so that the exchange counts once.
 */
export function withoutRedundantCosts(postings: WrittenPosting[], types: AccountTypes): WrittenPosting[] {
  const redundant = new Set<WrittenPosting | undefined>();
  const isConversion = (posting?: WrittenPosting): boolean =>
    posting !== undefined && !posting.cost && types.isConversion(posting.account);
  for (let index = 0; index < postings.length; index++) {
    if (!isConversion(postings[index]) || !isConversion(postings[index + 1])) continue;
    const [a, b] = [postings[index]?.units, postings[++index]?.units];
    const found =
      a && b ? postings.filter((posting) => records(a, b, posting) || records(b, a, posting)) : [];
    if (found.length === 1) redundant.add(found[0]);
  }
  return postings.map((posting) => (redundant.has(posting) ? { ...posting, cost: posting.units } : posting));
}
