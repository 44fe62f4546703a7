import type { AssertedTotals } from './asserted-totals.js';
import type { JournalPosting } from './entries.js';
import { type LoggedPosting, PostingLog } from './posting-log.js';

type Step<Event> = LoggedPosting | { date: string; order: number; event: Event };

/** Things happen in the order of dates, and on one date in the order of the journal. */
function compare(a: Step<unknown>, b: Step<unknown>): number {
  if (a.date === b.date) return a.order - b.order;
  return a.date.length - b.date.length || (a.date < b.date ? -1 : 1);
}

/** An hledger journal's postings, and the assertions and assignments among them. */
export class Timeline<Event> {
  readonly #postings = new PostingLog();
  readonly #scheduled: Step<Event>[] = [];

  post({ account, units }: JournalPosting, date: string, order: number): void {
    this.#postings.add(account, units, date, order);
  }

  /** It comes after a posting of the same moment. */
  schedule(event: Event, date: string, order: number): void {
    this.#scheduled.push({ date, order, event });
  }

  /** Adds the postings to the totals, and runs what is scheduled between them. */
  play(held: AssertedTotals, run: (event: Event) => void): void {
    if (this.#scheduled.length === 0) return;
    const steps: Step<Event>[] = this.#postings.select((account) => held.counts(account));
    for (const step of steps.concat(this.#scheduled).sort(compare)) {
      if ('event' in step) run(step.event);
      else held.add(step.account, step.units);
    }
  }
}
