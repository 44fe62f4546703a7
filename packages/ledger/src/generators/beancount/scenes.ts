// Steps that need accounts or currencies of their own.
import { Decimal } from '../../reference/decimal.js';
import type { Step } from './books.js';
import { fundOf, type Lot } from './fund.js';
import { BANKS, GAINS, type Leg, plain } from './leg.js';
import { decimal, money, signed } from './numbers.js';
import { purchase, sale } from './trades.js';
import { elide, record, settle } from './transaction.js';

/** Totals that do not divide by their units. Only rounded results are kept, so any precision of division will do. */
export const thirds: Step = (books, dice) => {
  dice.traits.add('inexact-division');
  const units = decimal(dice.pick('units', [3, 7, 9]));
  const total = decimal(dice.pick('total', ['100.00', '200.00', '1234.57']));
  const leg = (account: string, text: string, number: Decimal): Leg => {
    const weight = total.times(number).dividedBy(units);
    return {
      account,
      text: `${number} ASH ${text}`,
      units: number,
      commodity: 'ASH',
      weight,
      currency: 'USD',
      rates: [],
    };
  };
  const paid = plain(dice, 'Assets:Bank', total.negated(), 'USD');
  if (!dice.has('total-cost', 60))
    return record(books, dice, [leg('Assets:Bank2', `@@ ${total} USD`, units), paid]);
  const { account } = fundOf(books, 'Assets:Thirds', ['STRICT', 'FIFO', 'LIFO', 'HIFO']);
  record(books, dice, [leg(account, dice.pick('spec', [`{{${total} USD}}`, '{}']), units), paid]);
  for (const sold of dice.chance('in parts', 60) ? [Decimal.ONE, units.minus(Decimal.ONE)] : [units]) {
    const proceeds = plain(dice, 'Assets:Bank', decimal('50.00'), 'USD');
    elide(books, dice.at(String(sold)), [leg(account, '{}', sold.negated()), proceeds], GAINS);
  }
};

const EXTREMES = {
  'past-32-bits': ['VND', '2147483648', '4294967296.01', '21474836.48'],
  'past-53-bits': ['VND', '9007199254740993', '90071992547409.93'],
  'past-64-bits': ['VND', '18446744073709551617', '92233720368547758.08', '123456789012345678901234.56'],
  'tiny-number': ['ETH', '0.00000001', '0.000000000000000001', '1234567.123456789012345678'],
};

/** Very large and very small numbers, in currencies of their own so that no sum has more than 28 digits. */
export const extreme: Step = (books, dice) => {
  const [currency = '', ...numbers] = dice.variant('size', 100, EXTREMES) ?? ['VND', '1'];
  const number = signed(decimal(dice.pick('number', numbers)), dice.has('negative', 30) ? -1 : 1);
  const leg = plain(dice, dice.pick('account', BANKS), number, currency);
  if (dice.chance('elide', 50)) elide(books, dice, [leg], 'Equity:Opening');
  else record(books, dice, [leg, plain(dice.at('other'), 'Equity:Opening', number.negated(), currency)]);
};

/** Units without a cost, in an account that has lots of the same commodity. Neither affects the other. */
export const besideLots: Step = (books, dice) => {
  dice.traits.add('units-beside-lots');
  const fund = fundOf(books, 'Assets:Mixed', ['STRICT', 'FIFO', 'LIFO', 'HIFO']);
  const give = (units: number): void =>
    record(books, dice, [
      plain(dice, fund.account, decimal(units), 'OAK'),
      plain(dice, 'Equity:Opening', decimal(-units), 'OAK'),
    ]);
  give(2);
  settle(books, dice.at('bought'), [purchase(books, dice.at('buy'), fund, { currency: 'USD' }, 1)]);
  if (dice.chance('sell', 70))
    settle(books, dice.at('sold'), [sale(dice.at('sale'), fund, fund.lots[0] as Lot).leg], GAINS);
  give(-2);
};

/** Postings that leave out their currency, where each account holds only one. */
export const fromHoldings: Step = (books, dice) => {
  dice.traits.add('currency-from-account');
  const number = money(dice, 'NOK');
  const legs = [
    plain(dice, 'Assets:Purse', number, 'NOK'),
    plain(dice, 'Income:Purse', number.negated(), 'NOK'),
  ];
  record(books, dice, legs);
  const others = dice.chance('other currencies', 50) ? ['USD', 'EUR'] : [];
  record(books, dice, [
    ...others.flatMap((currency) =>
      [1, -1].map((units) => plain(dice, 'Expenses:Food', decimal(units), currency)),
    ),
    ...legs.map((leg) => ({ ...leg, text: String(leg.units) })),
  ]);
};

/** Up to 300 equal transactions, or postings of one. None may be dropped as a duplicate. */
export const manyEntries: Step = (books, dice) => {
  const cent = decimal('0.01');
  const legs = [plain(dice, 'Expenses:Food', cent, 'USD'), plain(dice, 'Assets:Bank', cent.negated(), 'USD')];
  const copies = Array.from({ length: dice.pick('copies', [2, 2, 3, 20, 300]) }, () => legs);
  dice.traits.add(dice.chance('as postings', 50) ? 'repeated-postings' : 'repeated-transactions');
  for (const postings of dice.chance('as postings', 50) ? [copies.flat()] : copies) {
    books.writeWith(dice);
    record(books, dice, postings);
  }
};
