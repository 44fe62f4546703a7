import { Decimal } from '../decimal.js';
import type { ParsedPosting, Posting } from './entries.js';
import type { Options } from './options.js';

const LARGEST_FROM_COST = new Decimal(5n, 1);
const FEW_POSTINGS = 16;

const smaller = (a: Decimal, b: Decimal): Decimal => (a.compare(b) <= 0 ? a : b);
const larger = (a: Decimal, b: Decimal): Decimal => (a.compare(b) >= 0 ? a : b);

/** The parts of a posting, before or after booking, that a tolerance is inferred from. */
function written(posting: ParsedPosting | Posting): {
  number?: Decimal;
  currency?: string;
  costs: (Decimal | null | undefined)[];
} {
  if (!('units' in posting))
    return {
      number: posting.number,
      currency: posting.currency,
      costs: [posting.cost?.each, posting.cost?.total],
    };
  const { units, interpolated, cost } = posting;
  return { number: interpolated ? undefined : units.number, currency: units.currency, costs: [cost?.number] };
}

/** A tolerance in units, converted at the lowest of these costs or prices. It is 0.5 at most. */
function toleranceAt(rates: (Decimal | null | undefined)[], inUnits: Decimal): Decimal {
  let least = LARGEST_FROM_COST;
  for (const rate of rates) if (rate) least = smaller(least, inUnits.times(rate));
  return least;
}

function currenciesOf(posting: ParsedPosting | Posting): (string | undefined)[] {
  return [written(posting).currency, posting.cost?.currency, posting.price?.currency];
}

/** Gives the postings that may bear on a currency's tolerance. Only a long transaction is worth sorting out. */
export function postingsByCurrency<P extends ParsedPosting | Posting>(
  postings: readonly P[],
): (currency: string) => readonly P[] {
  if (postings.length <= FEW_POSTINGS) return () => postings;
  const groups = new Map<string | undefined, P[]>();
  for (const posting of postings) {
    for (const currency of new Set(currenciesOf(posting)))
      if (!groups.get(currency)?.push(posting)) groups.set(currency, [posting]);
  }
  return (currency) => groups.get(currency) ?? [];
}

/** How far from zero a transaction's sum in a currency may be: half the last digit of its coarsest amount. */
export function toleranceFor(
  currency: string,
  postings: readonly (ParsedPosting | Posting)[],
  options: Options,
  finest = false,
): Decimal {
  const pick = finest ? smaller : larger;
  let tolerance = options.defaultTolerances.get(currency);
  // A currency's own default counts only if a posting names it, which a sale with `{}` does not.
  if (tolerance && !postings.some((posting) => currenciesOf(posting).includes(currency)))
    tolerance = undefined;
  let fromCosts: Decimal | undefined;
  for (const posting of postings) {
    const { number, currency: own, costs } = written(posting);
    if (!number || number.places <= 0) continue;
    const slack = new Decimal(1n, number.places).times(options.toleranceMultiplier);
    if (own === currency) tolerance = tolerance ? pick(tolerance, slack) : slack;
    if (!options.toleranceFromCost) continue;
    const { cost, price } = posting;
    if (cost?.currency === currency) fromCosts = toleranceAt(costs, slack).plus(fromCosts ?? Decimal.ZERO);
    if (price?.currency === currency && price.number)
      fromCosts = toleranceAt([price.number], slack).plus(fromCosts ?? Decimal.ZERO);
  }
  if (fromCosts) tolerance = tolerance ? pick(tolerance, fromCosts) : fromCosts;
  return tolerance ?? options.defaultTolerances.get('*') ?? Decimal.ZERO;
}

/** Rounds a computed number to the places of the tolerance, unless that was itself computed. */
export function roundToTolerance(number: Decimal, tolerance: Decimal): Decimal {
  if (tolerance.sign === 0) return number;
  const step = tolerance.plus(tolerance).trimmed(-Infinity);
  return step.digits < 10_000n ? number.withPlaces(step.places) : number;
}
