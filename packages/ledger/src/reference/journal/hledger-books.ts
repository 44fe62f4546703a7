import { Amount, Totals } from '../amount.js';
import { DirectiveError, errorAt, type Located } from '../problem.js';
import { AssertedTotals } from './asserted-totals.js';
import { assertionFailed, filled, Imbalance } from './balancing.js';
import type { Commodities } from './commodities.js';
import { AccountTypes } from './conversions.js';
import {
  type Assertion,
  type Journal,
  type Keep,
  type Precision,
  type WrittenPosting,
  type WrittenTransaction,
  withPostings,
} from './entries.js';
import { exactRemainders, type Remainders, remainders } from './hledger-balancing.js';
import { Timeline } from './timeline.js';

interface Numbered {
  transaction: WrittenTransaction;
  /** How many transactions come before it. */
  position: number;
  /** Added to one of its line numbers, this gives the line's order in the whole journal. */
  offset: number;
}

interface Asserted extends Located {
  account: string;
  assertion: Assertion;
}

const isAssignment = ({ assertion, units }: WrittenPosting): boolean =>
  assertion !== undefined && units === undefined;

/** hledger's way: all is read first, and assertions are then checked in the order of dates. */
export class HledgerBooks {
  readonly accountTypes = new AccountTypes();
  #count = 0;
  #lines = 0;
  /** The transactions that do not balance exactly, so that the precisions of the whole journal decide. */
  readonly #inexact: Numbered[] = [];
  readonly #timeline = new Timeline<Numbered | Asserted>();
  readonly #held = new AssertedTotals();
  /** The accounts that automated transactions post to. */
  readonly #automated = new Set<string>();
  /** By account and commodity, the assignments with a price that no later one has replaced. */
  readonly #priced = new Map<string, Map<string, Assertion>>();

  constructor(
    private readonly journal: Pick<Journal, 'errors'>,
    private readonly keep: Keep,
    readonly commodities: Commodities,
    readonly precision: Precision,
  ) {}

  add(transaction: WrittenTransaction): void {
    const { date, line, postings } = transaction;
    for (const { account, assertion, units } of postings) {
      if (units) this.commodities.see(units);
      if (assertion) this.#held.of(account, false);
      if (assertion?.inclusive) this.#held.of(account, true);
    }
    const numbered = { transaction, position: this.#count++, offset: this.#lines - line };
    this.#lines += (postings.at(-1)?.line ?? line) - line + 1;
    if (postings.some(isAssignment)) this.#timeline.schedule(numbered, date, numbered.offset + line);
    else {
      const left = exactRemainders(postings);
      if (left) this.#complete(numbered, left);
      else this.#inexact.push(numbered);
    }
  }

  /** Automated transactions are not applied, but they rule out assignments to their accounts. */
  automate(templates: WrittenPosting[]): void {
    for (const { account } of templates) this.#automated.add(account);
  }

  finish(): void {
    for (const numbered of this.#inexact) {
      const { transaction } = numbered;
      this.#attempt(transaction, () => this.#complete(numbered, remainders(transaction.postings, this)));
    }
    this.#timeline.play(this.#held, (event) => {
      if ('transaction' in event) this.#attempt(event.transaction, () => this.#assign(event));
      else this.#attempt(event, () => this.#check(event, event.assertion));
    });
  }

  #attempt({ file, line }: Located, step: () => void): void {
    try {
      step();
    } catch (error) {
      if (!(error instanceof DirectiveError)) throw error;
      this.journal.errors.push(errorAt({ file, line: error.line ?? line }, 'validate', error.message));
    }
  }

  /** For a transaction with no assignment. */
  #complete({ transaction, position, offset }: Numbered, { real, virtual }: Remainders): void {
    const { date, file, postings: written } = transaction;
    const postings = filled(written, real, virtual);
    const dateOf = (posting: { date?: string }): string => posting.date ?? date;
    for (const posting of postings) this.#timeline.post(posting, dateOf(posting), offset + posting.line);
    for (const posting of written) {
      const { account, assertion, line } = posting;
      if (assertion)
        this.#timeline.schedule({ file, line, account, assertion }, dateOf(posting), offset + line);
    }
    this.keep(withPostings(transaction, postings), position);
  }

  #check({ account, line }: Pick<Asserted, 'account' | 'line'>, assertion: Assertion): void {
    const { amount, sole, inclusive } = assertion;
    const held = this.#held.of(account, inclusive);
    // Even with `==*`, hledger looks only at the commodities that the account itself has had.
    const isStray = ({ currency }: Amount): boolean =>
      currency !== amount.currency && this.#held.of(account, false).has(currency);
    if (held.of(amount.currency).compare(amount.number) !== 0 || (sole && held.amounts().some(isStray)))
      throw assertionFailed(account, amount, held.amounts(), line);
  }

  #post(posting: WrittenPosting, amounts: Amount[]): void {
    for (const amount of amounts) this.#held.add(posting.account, amount);
    if (posting.assertion) this.#check(posting, posting.assertion);
  }

  /** What an assignment adds. With `=*`, the account keeps its other commodities and offsets those of its children. */
  #change(account: string, { amount, sole, inclusive }: Assertion): Totals {
    const held = this.#held.of(account, inclusive);
    const isOther = ({ currency }: Amount): boolean => currency !== amount.currency;
    const change = new Totals();
    change.add(new Amount(amount.number.minus(held.of(amount.currency)), amount.currency));
    if (sole || inclusive) for (const other of held.amounts().filter(isOther)) change.add(other.negated());
    if (inclusive && !sole)
      for (const kept of this.#held.of(account, false).amounts().filter(isOther)) change.add(kept);
    return change;
  }

  /** The postings that an assignment stands for. A price is for the whole new balance, so the old one leaves at its own price, if it was assigned with one. */
  #assigned(posting: WrittenPosting, assertion: Assertion): WrittenPosting[] {
    const { account, line } = posting;
    if (posting.date) throw new Imbalance('A balance assignment cannot have a date of its own', line);
    if (this.#automated.has(account))
      throw new Imbalance(
        `${account} cannot have a balance assignment, since an automated transaction posts to it`,
        line,
      );
    const earlier = this.#priced.get(account) ?? new Map<string, Assertion>();
    this.#priced.set(account, earlier);
    const { currency } = assertion.amount;
    const replaced = assertion.sole ? [...earlier.values()] : [earlier.get(currency) ?? []].flat();
    for (const { amount } of replaced) earlier.delete(amount.currency);
    if (assertion.cost) earlier.set(currency, assertion);
    const priced = [
      ...(assertion.cost ? [{ units: assertion.amount, cost: assertion.cost }] : []),
      ...replaced.map(({ amount, cost }) => ({ units: amount.negated(), cost: cost?.negated() })),
    ];
    const rest = this.#change(account, assertion);
    for (const { units } of priced) rest.add(units.negated());
    const parts = [...priced, ...rest.amounts().map((units) => ({ units }))];
    if (parts.length === 0)
      return [
        { ...posting, units: new Amount(rest.of(assertion.amount.currency), assertion.amount.currency) },
      ];
    return parts.map((part) => ({ ...posting, ...part }));
  }

  #assign({ transaction, position }: Numbered): void {
    const postings = transaction.postings.flatMap((posting) => {
      const parts =
        posting.assertion && !posting.units ? this.#assigned(posting, posting.assertion) : [posting];
      this.#post(
        posting,
        parts.flatMap(({ units }) => units ?? []),
      );
      return parts;
    });
    const { real, virtual } = remainders(postings, this);
    const completed = filled(postings, real, virtual);
    this.keep(withPostings(transaction, completed), position);
    const elided = new Set(postings.filter(({ units }) => !units).map(({ line }) => line));
    for (const { account, units, line } of completed) if (elided.has(line)) this.#held.add(account, units);
  }
}
