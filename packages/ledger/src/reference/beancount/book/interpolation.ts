import { Amount } from '../../amount.js';
import { Decimal } from '../../decimal.js';
import { DirectiveError } from '../../problem.js';
import type { Posting } from '../entries.js';
import { weightOf } from '../inventory.js';
import type { Resolved } from './currencies.js';
import { unitCost } from './reductions.js';

function countMissingNumbers({ number, cost, price }: Resolved): number {
  let count = 0;
  if (!number) count++;
  if (cost && !cost.each) count++;
  if (cost && cost.total === undefined) count++;
  if (price && !price.number) count++;
  return count;
}

function completed(posting: Resolved, currency: string, date: string, interpolated: boolean): Posting {
  const { account, flag, line, meta, number = Decimal.ZERO, cost, price } = posting;
  return {
    account,
    flag,
    line,
    meta,
    units: new Amount(number, posting.currency),
    cost: cost && {
      number: unitCost(cost, number) ?? Decimal.ZERO,
      currency,
      date: cost.date ?? date,
      label: cost.label,
    },
    price: price && new Amount(price.number ?? Decimal.ZERO, price.currency ?? currency),
    interpolated,
  };
}

/** The posting with its one missing number chosen to give this weight, or nothing if it then has no effect. */
function solved(
  posting: Resolved,
  weight: Decimal,
  round: (number: Decimal, currency: string) => Decimal,
): Resolved | undefined {
  const { number, cost, price, line } = posting;
  const divide = (dividend: Decimal, divisor: Decimal, what: string): Decimal => {
    if (divisor.sign === 0) throw new DirectiveError(`Cannot infer ${what}`, line);
    return dividend.dividedBy(divisor);
  };
  const lessTotal = cost?.total ? weight.minus(cost.total) : weight;
  if (!number) {
    const rate = cost ? cost.each : price?.number;
    const units = rate ? divide(lessTotal, rate, 'the units without a cost or price for each') : weight;
    return weight.sign === 0 ? undefined : { ...posting, number: round(units, posting.currency) };
  }
  if (cost && !cost.each) {
    if (number.sign === 0) return undefined;
    return { ...posting, cost: { ...cost, each: lessTotal.dividedBy(number) } };
  }
  if (cost?.each && cost.total === undefined)
    return { ...posting, cost: { ...cost, total: weight.minus(cost.each.times(number)) } };
  if (cost) throw new DirectiveError('Cannot infer a price for units held at cost', line);
  return { ...posting, price: { ...price, number: divide(weight, number, 'a price for no units').abs() } };
}

/** Completes the postings whose weights are in one currency. One number among them may be missing. */
export function interpolate(
  postings: readonly Resolved[],
  currency: string,
  date: string,
  round: (number: Decimal, currency: string) => Decimal,
): Posting[] {
  const booked: Posting[] = [];
  let open: Resolved | undefined;
  let openAt = 0;
  for (const posting of postings) {
    const gaps = countMissingNumbers(posting);
    if (gaps > (open ? 0 : 1))
      throw new DirectiveError(`Too many missing numbers in ${currency}`, (open ?? posting).line);
    if (gaps === 0) booked.push(completed(posting, currency, date, false));
    else {
      open = posting;
      openAt = booked.length;
    }
  }
  if (!open) return booked;
  let sum = Decimal.ZERO;
  for (const posting of booked) {
    sum = sum.plus(weightOf(posting).number).rounded();
    // Beancount drops a sum of zero, and with it its decimal places.
    if (sum.sign === 0) sum = Decimal.ZERO;
  }
  const filled = solved(open, sum.negated(), round);
  if (filled) booked.splice(openAt, 0, completed(filled, currency, date, true));
  return booked;
}
