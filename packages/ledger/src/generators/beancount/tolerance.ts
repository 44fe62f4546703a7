import { Decimal } from '../../reference/decimal.js';
import type { Leg } from './leg.js';
import { decimal, lastDigit, sum } from './numbers.js';
import type { Options } from './options.js';

const MOST_FROM_A_RATE = decimal('0.5');

const ascending = (numbers: Decimal[]): Decimal[] => numbers.sort((a, b) => a.compare(b));

/** The tolerances that the postings and the options suggest for a currency, narrowest first. */
function suggested(legs: readonly Leg[], currency: string, options: Options): Decimal[] {
  const fractional = legs.filter(({ units }) => units.places > 0);
  const slack = ({ units }: Leg): Decimal => lastDigit(units.places).times(options.multiplier);
  const found = fractional.filter(({ commodity }) => commodity === currency).map(slack);
  const fromRates = fractional
    .filter((leg) => options.fromCost && leg.currency === currency)
    .flatMap((leg) =>
      leg.rates.flatMap((rate) => ascending([rate.times(slack(leg)), MOST_FROM_A_RATE]).slice(0, 1)),
    );
  if (fromRates.length > 0) found.push(sum(fromRates));
  const own = options.defaults.get(currency);
  if (own) found.push(own);
  return found.length > 0 ? ascending(found) : [options.defaults.get('*') ?? Decimal.ZERO];
}

/** How far from zero a transaction's sum in a currency may be. */
export const toleranceOf = (legs: readonly Leg[], currency: string, options: Options): Decimal =>
  suggested(legs, currency, options).at(-1) ?? Decimal.ZERO;

/** An inferred number, rounded to the places of twice the tolerance. */
export function inferred(number: Decimal, legs: readonly Leg[], currency: string, options: Options): Decimal {
  const tolerance = suggested(legs, currency, options).at(options.precise ? 0 : -1);
  if (!tolerance?.sign) return number;
  const rounded = number.withPlaces(tolerance.plus(tolerance).trimmed(-Infinity).places);
  return rounded.withPlaces(Math.max(0, rounded.places));
}
