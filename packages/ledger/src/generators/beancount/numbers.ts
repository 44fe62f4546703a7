import { Decimal } from '../../reference/decimal.js';
import type { Dice } from './dice.js';

export const decimal = (text: string | number): Decimal => Decimal.parse(String(text)) ?? Decimal.ZERO;

/** One in the last of this many places. */
export const lastDigit = (places: number): Decimal => new Decimal(1n, places);

export const sum = (numbers: readonly Decimal[]): Decimal =>
  numbers.reduce((total, number) => total.plus(number), Decimal.ZERO);

export const signed = (number: Decimal, sign: number): Decimal => (sign < 0 ? number.negated() : number);

/** A positive amount of money. The yen has no fractions. */
export function money(dice: Dice, currency: string): Decimal {
  const digits = 1 + dice.below('digits', dice.pick('size', [9, 2000, 2000, 5_000_000]));
  if (currency === 'JPY') return new Decimal(BigInt(digits), 0);
  const places = dice.variant('places', 25, { 'whole-number': 0, 'one-place': 1, 'three-places': 3 });
  return new Decimal(BigInt(digits), places ?? 2);
}

/** The cost or price of one unit. A few values are common, so that lots tie; as text, they sort in another order. */
export function rate(dice: Dice): Decimal {
  if (dice.has('fine-rate', 20))
    return new Decimal(BigInt(5 * (1 + dice.below('fine digits', 60_000))), dice.pick('fine places', [3, 4]));
  return decimal(dice.pick('rate', ['5.00', '7.00', '10.00', '9.50', '5', '10.0', '100.25', '1200.00']));
}

/** A positive number of units. */
export function count(dice: Dice): Decimal {
  if (dice.has('fractional-units', 20))
    return decimal(dice.pick('fraction', ['1.5', '0.5', '2.50', '0.125', '10.00', '3.3333']));
  return decimal(dice.pick('units', [1, 2, 2, 3, 4, 10, 10, 25, 1000]));
}

const [TWO, FOUR] = [decimal(2), decimal(4)];

/** Other ways to write a number, which keep its value and its places. */
const SPELLINGS: Record<string, (number: Decimal) => string> = {
  'plus-sign': (number) => (number.sign < 0 ? String(number) : `+${number}`),
  'leading-zero': (number) => String(number).replace(/\d/, '0$&'),
  sum: (number) => `(${number.minus(TWO)}+2)`,
  difference: (number) => `${number.plus(decimal(6))} - 4 - 2`,
  precedence: (number) => `${number.minus(decimal(6))} + 2 * 3`,
  quotient: (number) => `${number.times(FOUR)} / 2 / 2`,
  'quotient-times': (number) => `(${number.times(TWO)} / 2 * 3 - ${number.times(TWO)})`,
  parentheses: (number) => `((${number.times(TWO).minus(FOUR)} + 4) / 2)`,
  negation: (number) => `-(${number.negated().plus(TWO)} - 2)`,
  'minus-negative': (number) => `${number.minus(TWO)} - -2`,
};

/** The number as the ledger has it. */
export function written(dice: Dice, number: Decimal): string {
  const text = String(number);
  if (/^-?\d{4}/.test(text) && dice.has('digit-groups', 25))
    return text.replace(/\d+/, (whole) => whole.replace(/\d(?=(\d{3})+$)/g, '$&,'));
  return dice.variant('spelling', 4, SPELLINGS)?.(number) ?? text;
}
