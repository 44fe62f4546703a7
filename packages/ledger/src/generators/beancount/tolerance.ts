import { Decimal } from '../../reference/decimal.js';
import type { Leg } from './leg.js';
import { decimal, lastDigit, sum } from './numbers.js';
import type { Options } from './options.js';

const MOST_FROM_A_RATE = decimal('0.5');

const ascending = (numbers: Decimal[]): Decimal[] => numbers.sort((a, b) => a.compare(b));

const slack = ({ units }: Leg, { multiplier }: Options): Decimal => lastDigit(units.places).times(multiplier);

/** The tolerance that each cost and price gives, before the upper limit. */
function fromRates(legs: readonly Leg[], currency: string, options: Options): Decimal[] {
  return legs
    .filter((leg) => options.fromCost && leg.units.places > 0 && leg.currency === currency)
    .flatMap((leg) => leg.rates.map((rate) => rate.times(slack(leg, options))));
}

/** The tolerances that the postings and the options suggest for a currency, narrowest first. */
function suggested(legs: readonly Leg[], currency: string, options: Options): Decimal[] {
  const found = legs
    .filter(({ units, commodity }) => units.places > 0 && commodity === currency)
    .map((leg) => slack(leg, options));
  const capped = fromRates(legs, currency, options).flatMap((one) =>
    ascending([one, MOST_FROM_A_RATE]).slice(0, 1),
  );
  if (capped.length > 0) found.push(sum(capped));
  const own = options.defaults.get(currency);
  if (own) found.push(own);
  return found.length > 0 ? ascending(found) : [options.defaults.get('*') ?? Decimal.ZERO];
}

/** How far from zero a transaction's sum in a currency may be. */
export const toleranceOf = (legs: readonly Leg[], currency: string, options: Options): Decimal =>
  suggested(legs, currency, options).at(-1) ?? Decimal.ZERO;

/** Whether a cost or price would give this currency a wider tolerance but for the upper limit. */
export function isCapped(legs: readonly Leg[], currency: string, options: Options): boolean {
  return fromRates(legs, currency, options).some((tolerance) => tolerance.compare(MOST_FROM_A_RATE) > 0);
}

/** An inferred number, rounded to the places of twice the tolerance. */
export function inferred(number: Decimal, legs: readonly Leg[], currency: string, options: Options): Decimal {
  const tolerance = suggested(legs, currency, options).at(options.precise ? 0 : -1);
  if (!tolerance?.sign) return number;
  const rounded = number.withPlaces(tolerance.plus(tolerance).trimmed(-Infinity).places);
  return rounded.withPlaces(Math.max(0, rounded.places));
}
