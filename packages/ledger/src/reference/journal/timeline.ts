import { Amount } from '../amount.js';
import { Decimal } from '../decimal.js';
import type { AssertedTotals } from './asserted-totals.js';
import type { JournalPosting } from './entries.js';

/** Things happen in the order of dates, and on one date in the order of the journal. */
interface Moment {
  date: string;
  order: number;
}

type Step = Moment & ({ account: string; units: Amount } | { run(): void });

/** One account's postings. They are kept in columns, since objects for each would keep the garbage collector busy. */
class Postings {
  readonly dates: string[] = [];
  readonly orders: number[] = [];
  readonly currencies: string[] = [];
  readonly digits: bigint[] = [];
  readonly places: number[] = [];

  add({ number, currency }: Amount, date: string, order: number): void {
    this.dates.push(date);
    this.orders.push(order);
    this.currencies.push(currency);
    this.digits.push(number.digits);
    this.places.push(number.places);
  }

  steps(account: string): Step[] {
    return this.dates.map((date, row) => {
      const number = new Decimal(this.digits[row] ?? 0n, this.places[row] ?? 0);
      return {
        date,
        order: this.orders[row] ?? 0,
        account,
        units: new Amount(number, this.currencies[row] ?? ''),
      };
    });
  }
}

function compare(a: Moment, b: Moment): number {
  if (a.date === b.date) return a.order - b.order;
  return a.date.length - b.date.length || (a.date < b.date ? -1 : 1);
}

/** An hledger journal's postings, and the assertions and assignments among them. */
export class Timeline {
  readonly #postings = new Map<string, Postings>();
  readonly #scheduled: Step[] = [];

  post({ account, units }: JournalPosting, date: string, order: number): void {
    let postings = this.#postings.get(account);
    if (!postings) {
      postings = new Postings();
      this.#postings.set(account, postings);
    }
    postings.add(units, date, order);
  }

  /** It runs after a posting of the same moment. */
  schedule(date: string, order: number, run: () => void): void {
    this.#scheduled.push({ date, order, run });
  }

  /** Adds the postings to the totals, and runs what is scheduled between them. */
  play(held: AssertedTotals): void {
    const steps: Step[] = [];
    for (const [account, postings] of this.#postings)
      if (held.counts(account)) for (const step of postings.steps(account)) steps.push(step);
    for (const step of steps.concat(this.#scheduled).sort(compare)) {
      if ('run' in step) step.run();
      else held.add(step.account, step.units);
    }
  }
}
