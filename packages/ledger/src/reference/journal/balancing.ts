import { Amount, sumsOf } from '../amount.js';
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

const costsCancel = (postings: readonly WrittenPosting[]): boolean =>
  sumsOf(postings.flatMap(({ units, cost }) => (units && cost ? [units, cost] : []))).length === 0;

/** Two commodities that go opposite ways are an exchange at whatever rate balances them. */
function isExchange(left: Amount[], postings: readonly WrittenPosting[], format: JournalFormat): boolean {
  const [a, b] = left;
  if (left.length !== 2 || a?.number.sign === b?.number.sign) return false;
  return format === 'hledger' ? costsCancel(postings) : !postings.some(({ cost }) => cost);
}

/** The precision of a commodity that only prices are written in. */
function pricePrecision(
  { currency }: Amount,
  postings: readonly WrittenPosting[],
  format: JournalFormat,
): number | undefined {
  if (format === 'ledger') return currency ? 0 : undefined;
  const places = postings.flatMap(({ cost, pricePlaces }) =>
    cost?.currency === currency ? (pricePlaces ?? []) : [],
  );
  return places.length > 0 ? places.reduce((a, b) => Math.max(a, b)) : undefined;
}

/** Ledger also counts a commodity that adds up to zero, unless it does so before any other appears. */
function commoditiesMet(weights: readonly Amount[]): number {
  const change = weights.findIndex(({ currency }) => currency !== weights[0]?.currency);
  const met = [...sumsOf(weights.slice(0, change)), ...weights.slice(change)];
  return new Set(met.filter(({ number }) => number.sign !== 0).map(({ currency }) => currency)).size;
}

/** What is left of an exchange if the last lot in it counts at its own price, as it does in Ledger. */
function gainOfExchange(left: readonly Amount[], postings: readonly WrittenPosting[]): Amount | undefined {
  const last = postings.findLast(({ lot }) => lot);
  const paid = left.find(({ currency }) => currency === last?.basis?.currency);
  if (!last || !paid) return undefined;
  const ofLot = postings.filter(
    ({ lot, units }) => lot === last.lot && units?.currency === last.units?.currency,
  );
  const bases = sumsOf(ofLot.flatMap(({ basis }) => basis ?? []));
  return bases.length > 0 ? sumsOf([paid, ...bases])[0] : undefined;
}

/** Checks that some postings add up to zero, and gives what the one among them with no amount has to hold. */
export function remainderOf(
  postings: readonly WrittenPosting[],
  format: JournalFormat,
  commodities: Pick<Commodities, 'looksZero'>,
  { mayExchange } = { mayExchange: true },
): Amount[] {
  const weights: Amount[] = [];
  let elided: WrittenPosting | undefined;
  for (const posting of postings) {
    const weight = weightOf(posting, format);
    if (weight) weights.push(weight);
    else if (elided)
      throw new Imbalance('Only one posting of a transaction may leave out its amount', posting.line);
    else elided = posting;
  }
  const left = sumsOf(weights);
  if (left.length === 0) return left;
  if (elided)
    return left.map((amount) => (amount.currency.includes(LOT) ? withoutLot(amount) : amount).negated());
  const visible = left.filter(
    (amount) => !commodities.looksZero(withoutLot(amount), pricePrecision(amount, postings, format)),
  );
  if (visible.length === 0) return [];
  const findsRate =
    mayExchange && (format === 'hledger' || (visible.length === 2 && commoditiesMet(weights) === 2));
  if (!findsRate || !isExchange(left, postings, format))
    throw new Imbalance(`Transaction does not balance: ${visible.map(withoutLot).join(', ')} is left over`);
  const gain = format === 'ledger' ? gainOfExchange(left, postings) : undefined;
  if (gain && !commodities.looksZero(gain, 0))
    throw new Imbalance(`Transaction does not balance: at the lot's price, ${gain} is left over`);
  return [];
}

const NOTHING = new Amount(Decimal.ZERO, '');

/** Each posting with its own units, or one for each commodity of its remainder. `[Account]` may have another remainder. */
export function filled(
  written: readonly WrittenPosting[],
  remainder: readonly Amount[],
  virtualRemainder = remainder,
): JournalPosting[] {
  const postings: JournalPosting[] = [];
  for (const posting of written) {
    const left = posting.kind === 'real' ? remainder : virtualRemainder;
    if (posting.units || posting.kind === 'virtual' || left.length === 0)
      postings.push(withUnits(posting, posting.units ?? NOTHING));
    else for (const units of left) postings.push(withUnits(posting, units));
  }
  // An array that has grown has room to spare, and its copy has none.
  return postings.slice();
}

export function assertionFailed(
  account: string,
  expected: Amount,
  held: readonly Amount[],
  line: number,
): Imbalance {
  return new Imbalance(
    `Balance assertion failed for ${account}: expected ${expected}, accumulated ${held.join(', ') || '0'}`,
    line,
  );
}
