import { Amount, Totals } from '../amount.js';
import { Decimal } from '../decimal.js';
import { DirectiveError } from '../problem.js';
import type { Commodities } from './commodities.js';
import { type JournalFormat, type JournalPosting, type WrittenPosting, withUnits } from './entries.js';

/** Separates a commodity from its lot annotations, in a sum's key. */
const LOT = '\n';

/** A mistake that only shows when amounts are added up. */
export class Imbalance extends DirectiveError {}

const inLot = ({ number, currency }: Amount, lot: string): Amount => new Amount(number, currency + LOT + lot);

/** What a posting adds to its transaction's sum. Ledger values a sale at the lot's cost; hledger reads lots and ignores them. */
function weightOf(
  { units, cost, basis, lot, costLot }: WrittenPosting,
  format: JournalFormat,
): Amount | undefined {
  if (format === 'hledger' || !units) return cost ?? units;
  if (cost && costLot) return inLot(cost, costLot);
  if (cost) return basis?.currency === cost.currency ? basis : cost;
  return lot ? inLot(units, lot) : units;
}

const withoutLot = ({ number, currency }: Amount): Amount =>
  new Amount(number, currency.split(LOT, 1)[0] ?? '');

/** Two commodities that go opposite ways are an exchange at whatever rate balances them. */
function isExchange(left: Amount[], postings: readonly WrittenPosting[]): boolean {
  const [a, b] = left;
  return left.length === 2 && a?.number.sign !== b?.number.sign && !postings.some(({ cost }) => cost);
}

/** Checks that some postings add up to zero, and gives what the one among them with no amount has to hold. */
export function remainderOf(
  postings: readonly WrittenPosting[],
  format: JournalFormat,
  commodities: Commodities,
): Amount[] {
  const sums = new Totals();
  let elided: WrittenPosting | undefined;
  for (const posting of postings) {
    const weight = weightOf(posting, format);
    if (weight) sums.add(weight);
    else if (elided)
      throw new Imbalance('Only one posting of a transaction may leave out its amount', posting.line);
    else elided = posting;
  }
  const left = sums.amounts();
  if (elided)
    return left.map((amount) => (amount.currency.includes(LOT) ? withoutLot(amount) : amount).negated());
  const visible = left.filter(
    (amount) =>
      !commodities.looksZero(withoutLot(amount), format === 'ledger' && amount.currency ? 0 : undefined),
  );
  if (visible.length > 0 && !isExchange(left, postings))
    throw new Imbalance(`Transaction does not balance: ${visible.map(withoutLot).join(', ')} is left over`);
  return [];
}

const NOTHING = new Amount(Decimal.ZERO, '');

/** The posting with its own units, or one for each commodity of the remainder. */
export function filled(posting: WrittenPosting, remainder: readonly Amount[]): JournalPosting[] {
  if (posting.units) return [withUnits(posting, posting.units)];
  return (remainder.length > 0 && posting.kind !== 'virtual' ? remainder : [NOTHING]).map((units) =>
    withUnits(posting, units),
  );
}

export function assertionFailed(
  account: string,
  expected: Amount,
  held: Amount | Totals,
  line: number,
): Imbalance {
  return new Imbalance(
    `Balance assertion failed for ${account}: expected ${expected}, accumulated ${held}`,
    line,
  );
}
