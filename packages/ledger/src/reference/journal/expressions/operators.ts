import { Amount } from '../../amount.js';
import { CalendarDate } from '../../dates.js';
import { Decimal } from '../../decimal.js';
import { limited } from '../../limits.js';
import { DirectiveError } from '../../problem.js';
import { NotSupported } from '../entries.js';
import { regexOf, type Value } from './syntax.js';

/** Ledger divides exactly, with fractions; this many digits stand in for that, or more for a long dividend. */
const QUOTIENT_DIGITS = 40;

const ORDERS: Record<string, (order: number) => boolean> = {
  '==': (order) => order === 0,
  '!=': (order) => order !== 0,
  '<': (order) => order < 0,
  '<=': (order) => order <= 0,
  '>': (order) => order > 0,
  '>=': (order) => order >= 0,
};

export const isTrue = (value: Value): boolean =>
  value instanceof Amount ? value.number.sign !== 0 : Boolean(value);

export function amountIn(value: Value | undefined, user: string): Amount {
  if (value instanceof Amount) return value;
  throw new NotSupported(`${user} on a value that is not an amount`);
}

function compare(operator: string, a: Value, b: Value): number {
  if (a instanceof Amount && b instanceof Amount) {
    if (a.currency === b.currency || !a.currency || !b.currency) return a.number.compare(b.number);
    if (operator === '==' || operator === '!=') return 1;
    throw new NotSupported(`"${operator}" between two commodities`);
  }
  const areAlike =
    a instanceof CalendarDate ? b instanceof CalendarDate : typeof a === typeof b && typeof a !== 'object';
  if (!areAlike) throw new NotSupported(`"${operator}" between values of different types`);
  return Number(String(a) > String(b)) - Number(String(a) < String(b));
}

/** The zeros that a subtraction gave. To Ledger they have no commodity. */
const cancelled = new WeakSet<Amount>();

function arithmetic(operator: string, a: Amount, b: Amount): Amount {
  const currency = a.currency || b.currency;
  if (operator === '*') return new Amount(limited(a.number.times(b.number)), currency);
  if (operator === '/') {
    if (b.number.sign === 0) throw new DirectiveError('Division by zero');
    const digits = QUOTIENT_DIGITS + Math.max(0, String(a.number.abs().digits).length - a.number.places - 1);
    const exact = a.number.dividedBy(b.number, digits + String(a.number.digits).length);
    if (exact.times(b.number).compare(a.number) === 0) return new Amount(limited(exact), currency);
    return new Amount(limited(a.number.dividedBy(b.number, digits)), currency);
  }
  if (a.currency !== b.currency) throw new NotSupported(`"${operator}" between two commodities`);
  if (currency && (cancelled.has(a) || (operator === '+' && cancelled.has(b))))
    throw new NotSupported('a sum that passes through zero, where Ledger loses the commodity');
  if (operator === '+') return new Amount(a.number.plus(b.number), currency);
  const difference = new Amount(a.number.minus(b.number), currency);
  if (difference.number.sign === 0) cancelled.add(difference);
  return difference;
}

/** The result of a comparison or of arithmetic. */
export function binary(operator: string, a: Value, b: Value): Value {
  if (operator === '=~' || operator === '!~')
    return (b instanceof RegExp ? b : regexOf(String(b))).test(String(a)) === (operator === '=~');
  const holds = ORDERS[operator];
  if (holds) return holds(compare(operator, a, b));
  return arithmetic(operator, amountIn(a, `"${operator}"`), amountIn(b, `"${operator}"`));
}

function floor(number: Decimal): Decimal {
  const whole = number.withPlaces(0);
  return whole.compare(number) > 0 ? whole.minus(Decimal.ONE) : whole;
}

/** Functions of one amount. Ledger's `round` changes only how an amount is shown. */
export const OF_AMOUNT = new Map<string, (amount: Amount) => Value>([
  ['negate', (amount) => amount.negated()],
  ['abs', ({ number, currency }) => new Amount(number.abs(), currency)],
  ['floor', ({ number, currency }) => new Amount(floor(number), currency)],
  ['ceiling', ({ number, currency }) => new Amount(floor(number.negated()).negated(), currency)],
  ['round', (amount) => amount],
  ['quantity', ({ number }) => new Amount(number, '')],
  ['commodity', ({ currency }) => currency],
]);
