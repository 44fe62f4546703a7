import { Amount, Totals } from '../amount.js';
import { DirectiveError, errorAt, type Located } from '../problem.js';
import { AssertedTotals } from './asserted-totals.js';
import { assertionFailed, filled, Imbalance, remainderOf } from './balancing.js';
import { Commodities } from './commodities.js';
import {
  type Assertion,
  type Journal,
  type JournalPosting,
  type JournalTransaction,
  type WrittenPosting,
  type WrittenTransaction,
  withPostings,
} from './entries.js';

/** A transaction that cannot be completed until all are read: it has an assignment, or does not balance exactly. */
interface Waiting {
  type: 'waiting';
  date: string;
  written: WrittenTransaction;
  completed?: JournalTransaction;
}

/** What changes or checks the running totals on some date. */
type Step = Waiting | { type: 'posting'; date: string; file: string; posting: JournalPosting };

/** It knows no commodity's precision, so only zero looks like zero to it. */
const EXACT = new Commodities();

const isAssignment = ({ assertion, units }: WrittenPosting): boolean =>
  assertion !== undefined && units === undefined;

/** hledger's way: all is read first, and assertions are then checked in the order of dates. */
export class HledgerBooks {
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
    private readonly commodities: Commodities,
  ) {}

  add(transaction: WrittenTransaction): void {
    for (const { account, assertion } of transaction.postings)
      if (assertion) this.#held.of(account, assertion.inclusive);
    this.#read.push(
      this.#atOnce(transaction) ?? { type: 'waiting', date: transaction.date, written: transaction },
    );
  }

  /** Most transactions balance whatever comes later, and their written form need not be kept. */
  #atOnce(transaction: WrittenTransaction): JournalTransaction | undefined {
    if (transaction.postings.some(isAssignment)) return undefined;
    try {
      return this.#completed(transaction, EXACT);
    } catch (error) {
      if (error instanceof DirectiveError) return undefined;
      throw error;
    }
  }

  /** Automated transactions are not applied, but they rule out assignments to their accounts. */
  automate(templates: WrittenPosting[]): void {
    for (const { account } of templates) this.#automated.add(account);
  }

  finish(): void {
    for (const item of this.#read) {
      if (item.type === 'transaction' || item.written.postings.some(isAssignment)) continue;
      this.#attempt(item.written, () => {
        item.completed = this.#completed(item.written, this.commodities);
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
    return steps.sort((a, b) => (a.date < b.date ? -1 : Number(a.date !== b.date)));
  }

  #attempt({ file, line }: Located, step: () => void): void {
    try {
      step();
    } catch (error) {
      if (!(error instanceof DirectiveError)) throw error;
      this.journal.errors.push(errorAt({ file, line: error.line ?? line }, 'validate', error.message));
    }
  }

  /** Real and balanced virtual postings each have to balance on their own. */
  #balance(postings: readonly WrittenPosting[], commodities: Commodities): JournalPosting[] {
    if (postings.every(({ kind }) => kind === 'real'))
      return filled(postings, remainderOf(postings, 'hledger', commodities));
    const remainder = (wanted: string): Amount[] =>
      remainderOf(
        postings.filter(({ kind }) => kind === wanted),
        'hledger',
        commodities,
      );
    return filled(postings, remainder('real'), remainder('balanced-virtual'));
  }

  /** For a transaction with no assignment. */
  #completed(transaction: WrittenTransaction, commodities: Commodities): JournalTransaction {
    const written = transaction.postings;
    const postings = this.#balance(written, commodities);
    if (written.some(({ assertion }) => assertion)) {
      let next = 0;
      for (const { assertion, line } of written) {
        for (let posting = postings[next]; posting?.line === line; posting = postings[++next])
          if (assertion) this.#assertions.set(posting, assertion);
      }
    }
    return withPostings(transaction, postings);
  }

  /** What the account lacks for the assertion to hold. */
  #gaps(account: string, assertion: Assertion): Amount[] {
    const { amount, sole, inclusive } = assertion;
    const held = this.#held.of(account, inclusive);
    const others = sole ? held.amounts().filter(({ currency }) => currency !== amount.currency) : [];
    return [
      new Amount(amount.number.minus(held.of(amount.currency)), amount.currency),
      ...others.map((other) => other.negated()),
    ];
  }

  #check({ account, line }: Pick<WrittenPosting, 'account' | 'line'>, assertion: Assertion): void {
    if (this.#gaps(account, assertion).some(({ number }) => number.sign !== 0))
      throw assertionFailed(
        account,
        assertion.amount,
        this.#held.of(account, assertion.inclusive).amounts(),
        line,
      );
  }

  #post(posting: WrittenPosting, amounts: Amount[]): void {
    for (const amount of amounts) this.#held.add(posting.account, amount);
    if (posting.assertion) this.#check(posting, posting.assertion);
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
    const completed = this.#balance(postings, this.commodities);
    waiting.completed = withPostings(waiting.written, completed);
    const elided = new Set(postings.filter(({ units }) => !units).map(({ line }) => line));
    for (const { account, units, line } of completed) if (elided.has(line)) this.#held.add(account, units);
  }
}
