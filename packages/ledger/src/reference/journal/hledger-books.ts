import { AccountTotals, Amount, Totals } from '../amount.js';
import { DirectiveError, errorAt } from '../problem.js';
import { assertionFailed, filled, Imbalance, remainderOf } from './balancing.js';
import type { Commodities } from './commodities.js';
import type { Assertion, Journal, JournalPosting, WrittenPosting, WrittenTransaction } from './entries.js';

const isAssignment = ({ assertion, units }: WrittenPosting): boolean =>
  assertion !== undefined && units === undefined;

/** hledger's way: all is read first, and assertions are then checked in the order of dates. */
export class HledgerBooks {
  readonly #written: WrittenTransaction[] = [];
  readonly #completed = new Map<WrittenTransaction, JournalPosting[][]>();
  readonly #held = new AccountTotals();
  /** The accounts that automated transactions post to. */
  readonly #automated = new Set<string>();
  /** By account, the assignments with a price that no later one has replaced. */
  readonly #priced = new Map<string, Assertion[]>();

  constructor(
    private readonly journal: Journal,
    private readonly commodities: Commodities,
  ) {}

  add(transaction: WrittenTransaction): void {
    this.#written.push(transaction);
  }

  /** Automated transactions are not applied, but they rule out assignments to their accounts. */
  automate(templates: WrittenPosting[]): void {
    for (const { account } of templates) this.#automated.add(account);
  }

  finish(): void {
    const hasAssertions = this.#written.some(({ postings }) => postings.some(({ assertion }) => assertion));
    const steps: { date: string; transaction: WrittenTransaction; run(): void }[] = [];
    for (const transaction of this.#written) {
      const { date, postings } = transaction;
      this.#attempt(transaction, () => {
        if (postings.some(isAssignment))
          return void steps.push({ date, transaction, run: () => this.#assign(transaction) });
        const completed = this.#balance(transaction);
        for (const [index, posting] of hasAssertions ? postings.entries() : []) {
          steps.push({
            date: posting.date ?? date,
            transaction,
            run: () => this.#post(posting, completed[index]?.map(({ units }) => units) ?? []),
          });
        }
      });
    }
    steps.sort((a, b) => Number(a.date > b.date) - Number(a.date < b.date));
    for (const { transaction, run } of steps) this.#attempt(transaction, run);
    for (const transaction of this.#written) {
      const postings = this.#completed.get(transaction)?.flat();
      if (postings) this.journal.entries.push({ ...transaction, postings });
    }
  }

  #attempt({ file, line }: WrittenTransaction, step: () => void): void {
    try {
      step();
    } catch (error) {
      if (!(error instanceof DirectiveError)) throw error;
      this.journal.errors.push(errorAt({ file, line: error.line ?? line }, 'validate', error.message));
    }
  }

  /** Real and balanced virtual postings each have to balance on their own. */
  #balance(transaction: WrittenTransaction, postings = transaction.postings): JournalPosting[][] {
    const remainder = (wanted: string): Amount[] =>
      remainderOf(
        postings.filter(({ kind }) => kind === wanted),
        'hledger',
        this.commodities,
      );
    const real = remainder('real');
    const hasVirtual = postings.some(({ kind }) => kind === 'balanced-virtual');
    const virtual = hasVirtual ? remainder('balanced-virtual') : [];
    const completed = postings.map((posting) => filled(posting, posting.kind === 'real' ? real : virtual));
    this.#completed.set(transaction, completed);
    return completed;
  }

  #heldFor(account: string, { inclusive }: Assertion): Totals {
    return inclusive ? this.#held.within(account) : this.#held.of(account);
  }

  /** What the account lacks for the assertion to hold. */
  #gaps(account: string, assertion: Assertion): Amount[] {
    const { amount, sole } = assertion;
    const held = this.#heldFor(account, assertion);
    const others = sole ? held.amounts().filter(({ currency }) => currency !== amount.currency) : [];
    return [
      new Amount(amount.number.minus(held.of(amount.currency)), amount.currency),
      ...others.map((other) => other.negated()),
    ];
  }

  #post({ account, assertion, line }: WrittenPosting, amounts: Amount[]): void {
    for (const amount of amounts) this.#held.of(account).add(amount);
    if (assertion && this.#gaps(account, assertion).some(({ number }) => number.sign !== 0)) {
      throw assertionFailed(account, assertion.amount, this.#heldFor(account, assertion), line);
    }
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
    const earlier = this.#priced.get(account) ?? [];
    const isReplaced = ({ amount }: Assertion): boolean =>
      assertion.sole || amount.currency === assertion.amount.currency;
    const added = assertion.cost ? [assertion] : [];
    this.#priced.set(account, [...earlier.filter((old) => !isReplaced(old)), ...added]);
    const priced = [
      ...added.map(({ amount, cost }) => ({ units: amount, cost })),
      ...earlier
        .filter(isReplaced)
        .map(({ amount, cost }) => ({ units: amount.negated(), cost: cost?.negated() })),
    ];
    const rest = new Totals();
    for (const gap of this.#gaps(account, assertion)) rest.add(gap);
    for (const { units } of priced) rest.add(units.negated());
    const parts = [...priced, ...rest.amounts().map((units) => ({ units }))];
    if (parts.length === 0)
      return [
        { ...posting, units: new Amount(rest.of(assertion.amount.currency), assertion.amount.currency) },
      ];
    return parts.map((part) => ({ ...posting, ...part }));
  }

  #assign(transaction: WrittenTransaction): void {
    const postings = transaction.postings.flatMap((posting) => {
      const parts =
        posting.assertion && !posting.units ? this.#assigned(posting, posting.assertion) : [posting];
      this.#post(
        posting,
        parts.flatMap(({ units }) => units ?? []),
      );
      return parts;
    });
    for (const [index, parts] of this.#balance(transaction, postings).entries()) {
      if (!postings[index]?.units) for (const { account, units } of parts) this.#held.of(account).add(units);
    }
  }
}
