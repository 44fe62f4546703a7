import { Amount, Totals } from '../amount.js';
import { DirectiveError, errorAt, type Located } from '../problem.js';
import { AssertedTotals } from './asserted-totals.js';
import { assertionFailed, filled, Imbalance } from './balancing.js';
import type { Commodities } from './commodities.js';
import { AccountTypes } from './conversions.js';
import {
  type Assertion,
  type Journal,
  type JournalPosting,
  type JournalTransaction,
  type Precision,
  type WrittenPosting,
  type WrittenTransaction,
  withPostings,
} from './entries.js';
import { exactRemainders, type Remainders, remainders } from './hledger-balancing.js';

/** A transaction that cannot be completed until all are read: it has an assignment, or does not balance exactly. */
interface Waiting {
  type: 'waiting';
  date: string;
  written: WrittenTransaction;
  completed?: JournalTransaction;
}

/** What changes or checks the running totals on some date. */
type Step = Waiting | { type: 'posting'; date: string; file: string; posting: JournalPosting };

const isAssignment = ({ assertion, units }: WrittenPosting): boolean =>
  assertion !== undefined && units === undefined;

/** hledger's way: all is read first, and assertions are then checked in the order of dates. */
export class HledgerBooks {
  readonly accountTypes = new AccountTypes();
  readonly #read: (JournalTransaction | Waiting)[] = [];
  /** The assertions of completed postings. */
  readonly #assertions = new Map<JournalPosting, Assertion>();
  readonly #held = new AssertedTotals();
  /** The accounts that automated transactions post to. */
  readonly #automated = new Set<string>();
  /** By account and commodity, the assignments with a price that no later one has replaced. */
  readonly #priced = new Map<string, Map<string, Assertion>>();

  constructor(
    private readonly journal: Journal,
    readonly commodities: Commodities,
    readonly precision: Precision,
  ) {}

  add(transaction: WrittenTransaction): void {
    for (const { account, assertion, units } of transaction.postings) {
      if (units) this.commodities.see(units);
      if (assertion) this.#held.of(account, false);
      if (assertion?.inclusive) this.#held.of(account, true);
    }
    this.#read.push(
      this.#atOnce(transaction) ?? { type: 'waiting', date: transaction.date, written: transaction },
    );
  }

  /** Most transactions balance whatever comes later, and their written form need not be kept. */
  #atOnce(transaction: WrittenTransaction): JournalTransaction | undefined {
    if (transaction.postings.some(isAssignment)) return undefined;
    const left = exactRemainders(transaction.postings);
    return left && this.#completed(transaction, left);
  }

  /** Automated transactions are not applied, but they rule out assignments to their accounts. */
  automate(templates: WrittenPosting[]): void {
    for (const { account } of templates) this.#automated.add(account);
  }

  finish(): void {
    for (const item of this.#read) {
      if (item.type === 'transaction' || item.written.postings.some(isAssignment)) continue;
      this.#attempt(item.written, () => {
        item.completed = this.#completed(item.written, remainders(item.written.postings, this));
      });
    }
    for (const step of this.#held.isEmpty ? [] : this.#steps()) {
      if (step.type === 'waiting') this.#attempt(step.written, () => this.#assign(step));
      else {
        const { file, posting } = step;
        const assertion = this.#assertions.get(posting);
        this.#held.add(posting.account, posting.units);
        if (assertion) this.#attempt({ file, line: posting.line }, () => this.#check(posting, assertion));
      }
    }
    for (const item of this.#read) {
      const entry = item.type === 'waiting' ? item.completed : item;
      if (entry) this.journal.entries.push(entry);
    }
  }

  #steps(): Step[] {
    const steps: Step[] = [];
    for (const item of this.#read) {
      if (item.type === 'waiting' && item.written.postings.some(isAssignment)) steps.push(item);
      const transaction = item.type === 'waiting' ? item.completed : item;
      if (!transaction) continue;
      const { date, file, postings } = transaction;
      for (const posting of postings)
        if (this.#held.counts(posting.account))
          steps.push({ type: 'posting', date: posting.date ?? date, file, posting });
    }
    return steps.sort(
      (a, b) => a.date.length - b.date.length || (a.date < b.date ? -1 : Number(a.date !== b.date)),
    );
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
  #completed(transaction: WrittenTransaction, { real, virtual }: Remainders): JournalTransaction {
    const written = transaction.postings;
    const postings = filled(written, real, virtual);
    if (written.some(({ assertion }) => assertion)) {
      let next = 0;
      for (const { assertion, line } of written) {
        for (let posting = postings[next]; posting?.line === line; posting = postings[++next])
          if (assertion) this.#assertions.set(posting, assertion);
      }
    }
    return withPostings(transaction, postings);
  }

  #check({ account, line }: Pick<WrittenPosting, 'account' | 'line'>, assertion: Assertion): void {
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

  #assign(waiting: Waiting): void {
    const postings = waiting.written.postings.flatMap((posting) => {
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
    waiting.completed = withPostings(waiting.written, completed);
    const elided = new Set(postings.filter(({ units }) => !units).map(({ line }) => line));
    for (const { account, units, line } of completed) if (elided.has(line)) this.#held.add(account, units);
  }
}
