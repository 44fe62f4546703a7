import type { Decimal } from '../../reference/decimal.js';
import type { Dice } from './dice.js';
import { count, decimal, money, rate, signed, written } from './numbers.js';

/** A posting, with what it adds to its transaction's sum. */
export interface Leg {
  account: string;
  /** What follows the account. */
  text: string;
  units: Decimal;
  commodity: string;
  weight: Decimal;
  /** Of the weight. */
  currency: string;
  /** Its cost and its price, for one unit. */
  rates: Decimal[];
  /** It takes from lots. */
  reduces?: boolean;
  /** Its text does not name the currency of the weight. */
  bare?: boolean;
  /** Other texts, each of which leaves out a number that the other postings imply. */
  gaps?: Record<string, string>;
  /** The same, but they leave out the weight's currency. */
  bareGaps?: Record<string, string>;
}

export const GAINS = 'Income:Gains';
export const CURRENCIES = ['USD', 'USD', 'USD', 'EUR', 'JPY'];
/** A parent, its child and grandchild, and an account that only starts like them. */
export const BANKS = [
  'Assets:Bank',
  'Assets:Bank:Jar',
  'Assets:Bank:Jar:Lid',
  'Assets:Bank2',
  'Liabilities:Card',
];

export function plain(dice: Dice, account: string, units: Decimal, currency: string): Leg {
  const text = `${written(dice, units)} ${currency}`;
  return { account, text, units, commodity: currency, weight: units, currency, rates: [] };
}

export function payment(dice: Dice, currency = dice.pick('currency', CURRENCIES)): Leg {
  const units = dice.has('zero-amount', 3) ? decimal(0) : money(dice, currency);
  const account = dice.pick('account', ['Expenses:Food', ...BANKS]);
  return plain(dice, account, signed(units, dice.has('negative', 30) ? -1 : 1), currency);
}

/** ` @ each` or ` @@ total`. */
export function priceText(dice: Dice, units: Decimal, each: Decimal, currency: string): string {
  if (dice.has('total-price', 35)) return ` @@ ${written(dice, each.times(units.abs()))} ${currency}`;
  return ` @ ${written(dice, each)} ${currency}`;
}

/** Units at a price. */
export function conversion(
  dice: Dice,
  currency = dice.pick('currency', CURRENCIES),
  size = count(dice),
): Leg {
  dice.traits.add('price');
  const commodity = dice.pick('commodity', ['CHF', currency === 'EUR' ? 'USD' : 'EUR']);
  const units = signed(size, dice.has('negative', 40) ? -1 : 1);
  const each = dice.has('zero-price', 3) ? decimal(0) : rate(dice);
  const amount = `${written(dice.at('units'), units)} ${commodity}`;
  return {
    account: dice.pick('account', BANKS),
    text: amount + priceText(dice, units, each, currency),
    units,
    commodity,
    weight: units.times(each),
    currency,
    rates: [each],
    gaps: {
      'inferred-price': `${amount} @ ${currency}`,
      'inferred-total-price': `${amount} @@ ${currency}`,
      ...(each.sign > 0 && { 'inferred-units': `${commodity} @ ${each} ${currency}` }),
    },
    bareGaps: { 'inferred-price-currency': `${amount} @ ${each}` },
  };
}
