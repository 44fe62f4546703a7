import { AccountTotals, Amount, type Totals } from '../amount.js';
import { DirectiveError, errorAt } from '../problem.js';
import { assertionFailed, filled, remainderOf } from './balancing.js';
import type { Commodities } from './commodities.js';
import type { Assertion, Journal, JournalPosting, WrittenPosting, WrittenTransaction } from './entries.js';
import { readDate } from './parse/dates.js';

const POSTING_DATE = /(?:^|[\s,])date:\s*([\d./-]+)|\[(\d+[./-][\d./-]+)(?:=[\d./-]*)?\]/;

const isAssignment = ({ assertion, units }: WrittenPosting): boolean =>
  assertion !== undefined && units === undefined;

/** hledger's way: all is read first, and assertions are then checked in the order of dates. */
export class HledgerBooks {
  readonly #written: WrittenTransaction[] = [];
  readonly #completed = new Map<WrittenTransaction, JournalPosting[][]>();
  readonly #held = new AccountTotals();

  constructor(
    private readonly journal: Journal,
    private readonly commodities: Commodities,
  ) {}

  add(transaction: WrittenTransaction): void {
    this.#written.push(transaction);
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
          const [, tagged, bracketed = tagged] = POSTING_DATE.exec(posting.comment) ?? [];
          const own = bracketed ? readDate(bracketed, 'hledger', Number(date.slice(0, 4))) : date;
          steps.push({
            date: own,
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

  #writtenOrAssigned({ account, assertion, units }: WrittenPosting): Amount[] {
    if (units) return [units];
    return assertion ? this.#gaps(account, assertion) : [];
  }

  #assign(transaction: WrittenTransaction): void {
    const postings = transaction.postings.flatMap((posting) => {
      const amounts = this.#writtenOrAssigned(posting);
      this.#post(posting, amounts);
      return amounts.length > 0 ? amounts.map((amount) => ({ ...posting, units: amount })) : posting;
    });
    for (const [index, parts] of this.#balance(transaction, postings).entries()) {
      if (!postings[index]?.units) for (const { account, units } of parts) this.#held.of(account).add(units);
    }
  }
}
