import { Amount } from '../../amount.js';
import type { Decimal } from '../../decimal.js';
import { DirectiveError, errorAt, type LedgerError } from '../../problem.js';
import type { Beancount, Entry, ParsedPosting, Posting, Transaction } from '../entries.js';
import type { BookingMethod, Options } from '../options.js';
import { parseWith } from '../parse/index.js';
import { postingsByCurrency, roundToTolerance, toleranceFor } from '../tolerances.js';
import { groupByCurrency, type Resolved } from './currencies.js';
import { Holdings } from './holdings.js';
import { interpolate } from './interpolation.js';
import { bookIfPlain, isBooked } from './plain.js';
import { Reductions } from './reductions.js';

function costProblem({ cost, units }: Posting): string | undefined {
  if (!cost) return undefined;
  if (units.number.sign === 0) return `Amount is zero: ${units}`;
  if (cost.number.sign < 0) return `Cost is negative: ${cost.number} ${cost.currency}`;
  return undefined;
}

class Booker {
  readonly #holdings = new Holdings();

  constructor(
    private readonly methods: ReadonlyMap<string, BookingMethod>,
    private readonly options: Options,
    private readonly errors: LedgerError[],
  ) {}

  /** Returns `undefined` if the currencies cannot be inferred. A currency that cannot be booked loses its postings. */
  book(entry: Transaction<ParsedPosting>): Transaction | undefined {
    const round = this.#roundingFor(entry);
    const groups = this.#attempt(entry, () => groupByCurrency(entry.postings, this.#holdings));
    if (!groups) return undefined;
    const postings: Posting[] = [];
    for (const [currency, group] of groups) {
      const booked =
        this.#attempt(entry, () => interpolate(this.#withLotsChosen(group), currency, entry.date, round)) ??
        [];
      for (const posting of booked) postings.push(posting);
    }
    for (const posting of postings) {
      const problem = costProblem(posting);
      if (problem) this.errors.push(errorAt({ file: entry.file, line: posting.line }, 'book', problem));
      this.#holdings.post(posting);
    }
    // A copy of just the right size, since an array that was pushed to keeps spare room.
    return { ...entry, postings: postings.slice() };
  }

  /** Does what `bookIfPlain` left for later. */
  finish(entry: Transaction): Transaction {
    const round = this.#roundingFor(entry);
    for (const posting of entry.postings) {
      const { number, currency } = posting.units;
      const rounded = posting.interpolated ? round(number, currency) : number;
      if (rounded !== number) posting.units = new Amount(rounded, currency);
      this.#holdings.post(posting);
    }
    return entry;
  }

  #roundingFor(entry: Transaction<ParsedPosting | Posting>): (number: Decimal, currency: string) => Decimal {
    const { options } = this;
    const postingsIn = postingsByCurrency(entry.postings);
    return (number, currency) =>
      roundToTolerance(
        number,
        toleranceFor(currency, postingsIn(currency), options, options.preciseInterpolation),
      );
  }

  #attempt<T>({ file, line }: Transaction<ParsedPosting>, step: () => T): T | undefined {
    try {
      return step();
    } catch (error) {
      if (!(error instanceof DirectiveError)) throw error;
      return void this.errors.push(errorAt({ file, line: error.line ?? line }, 'book', error.message));
    }
  }

  /** Replaces each posting that reduces a holding by one for each lot that it takes from. */
  #withLotsChosen(group: Resolved[]): Resolved[] {
    if (!group.some(({ cost }) => cost)) return group;
    const reductions = new Reductions();
    const chosen = (posting: Resolved): Resolved | Resolved[] => {
      const { account, currency, number, cost } = posting;
      const method = this.methods.get(account) ?? this.options.booking;
      if (!cost || !number || method === 'NONE') return posting;
      const holding = this.#holdings.of(account, currency);
      if (!holding.isReducedBy(number)) return posting;
      return reductions.take(holding, posting, number, cost, method).map(({ number, cost: lot }) => ({
        ...posting,
        number,
        cost: { each: lot.number, total: null, currency: lot.currency, date: lot.date, label: lot.label },
      }));
    };
    try {
      return group.flatMap(chosen);
    } finally {
      reductions.undo();
    }
  }
}

function bookAll(parsed: Beancount<ParsedPosting | Posting>): Beancount {
  const methods = new Map<string, BookingMethod>();
  for (const entry of parsed.entries)
    if (entry.type === 'open' && entry.booking) methods.set(entry.account, entry.booking);
  const errors = [...parsed.errors];
  const booker = new Booker(methods, parsed.options, errors);
  const booked = parsed.entries.map((entry): Entry | undefined => {
    if (entry.type !== 'transaction') return entry;
    return isBooked(entry) ? booker.finish(entry) : booker.book(entry);
  });
  const entries = booked.every((entry) => entry !== undefined)
    ? booked
    : booked.filter((entry) => entry !== undefined);
  return { ...parsed, entries, errors };
}

/** Matches reductions to lots, and fills in what postings leave out. */
export function book(parsed: Beancount<ParsedPosting>): Beancount {
  return bookAll(parsed);
}

/** Gives the same as `book(parseBeancount(…))`, in less memory. */
export function parseAndBook(file: string, { text }: { text?: string } = {}): Beancount {
  return bookAll(parseWith(bookIfPlain, file, text));
}
