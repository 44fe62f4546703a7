import { Amount, Totals } from '../../reference/amount.js';
import type { Posting } from '../../reference/beancount/entries.js';
import { Decimal } from '../../reference/decimal.js';
import type { JournalPosting, PostingKind } from '../../reference/journal/entries.js';
import type { Ledger } from './reading.js';

/** A posting in any format, as far as a conversion must keep it. */
export interface Movement {
  account: string;
  units: Amount;
  kind: PostingKind;
  /** Absent for padding and for a posting with a date of its own, which a converter may date in several ways. */
  date?: string;
  /** What all its units were exchanged for, if the ledger says so. */
  cost?: Amount;
  /** By how much another format's rounding may change its units. */
  slack: Decimal;
}

export interface Movements {
  list: Movement[];
  /** How much a converter may have to post elsewhere to make every transaction balance. */
  unbalanced: Totals;
}

type Side = 'source' | 'converted';
type Line = Omit<Movement, 'slack'> & { interpolated?: boolean };

const HALF = new Decimal(5n, 1);
const HALF_A_CENT = new Decimal(5n, 3);
/** A number with more places is the result of a division that does not end. */
const MOST_PLACES = 20;

function beancountLine({ account, units, cost, price, interpolated }: Posting, date?: string): Line {
  const each = cost ?? price;
  const total = each && new Amount(each.number.times(units.number), each.currency);
  return { account, units, kind: 'real', date, cost: total, interpolated };
}

/** An assignment with a price stands for several postings, which are joined again. */
function journalLines(postings: JournalPosting[], date: string): Line[] {
  const lines = new Map<string, Line>();
  for (const { account, units, kind, line, cost, basis, date: own = date } of postings) {
    const key = `${line} ${account} ${units.currency}`;
    const earlier = lines.get(key);
    if (earlier) earlier.units = new Amount(earlier.units.number.plus(units.number), units.currency);
    else lines.set(key, { account, units, kind, date: own === date ? date : undefined, cost: basis ?? cost });
  }
  return [...lines.values()];
}

function transactionsOf(ledger: Ledger, side: Side): Line[][] {
  if (ledger.format !== 'beancount') {
    const isLedger = ledger.format === 'ledger';
    // hledger ignores a lot's cost, so the price counts if there is one, and a source's lot may be dropped.
    const weighed = (posting: JournalPosting): JournalPosting =>
      isLedger || (!posting.cost && side === 'converted') ? posting : { ...posting, basis: undefined };
    return ledger.entries.map(({ postings, date }) => journalLines(postings.map(weighed), date));
  }
  return ledger.entries.flatMap((entry) => {
    if (entry.type !== 'transaction') return [];
    return [
      entry.postings.map((posting) => beancountLine(posting, entry.flag === 'P' ? undefined : entry.date)),
    ];
  });
}

/** What a transaction leaves over within its tolerance. */
function residueOf(lines: Line[], ledger: Ledger): Totals {
  const sums = new Totals();
  for (const { kind, cost, units } of lines) if (kind !== 'virtual') sums.add(cost ?? units);
  const left = sums.amounts();
  const isExchange = ledger.format !== 'beancount' && left.length > 1 && !lines.some(({ cost }) => cost);
  const small = isExchange ? [] : left.filter(({ number }) => number.abs().compare(HALF) <= 0);
  return new Totals(small.map(({ currency, number }) => [currency, number.abs()]));
}

export function movementsOf(ledger: Ledger, side: Side): Movements {
  const movements: Movements = { list: [], unbalanced: new Totals() };
  for (const lines of transactionsOf(ledger, side)) {
    const residue = residueOf(lines, ledger);
    for (const amount of residue.amounts()) movements.unbalanced.add(amount);
    for (const { interpolated, ...line } of lines) {
      const { number, currency } = line.units;
      const isRounded = number.trimmed().places > MOST_PLACES;
      // Every format holds a written amount exactly. Only Beancount rounds one that it fills in.
      const leftOver = side === 'source' || interpolated ? residue.of(currency) : Decimal.ZERO;
      const slack = leftOver.plus(isRounded ? HALF_A_CENT : Decimal.ZERO);
      // A total price becomes a rounded price for each unit in some formats.
      if (line.cost) movements.unbalanced.add(new Amount(HALF_A_CENT, line.cost.currency));
      if (number.sign !== 0) movements.list.push({ ...line, slack });
    }
  }
  return movements;
}
