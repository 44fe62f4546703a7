// What may happen next in a valid ledger.
import { Decimal } from '../../reference/decimal.js';
import { assert, assertable, assertPadded, pad } from './assertions.js';
import type { Books } from './books.js';
import type { Dice } from './dice.js';
import { directive } from './directives.js';
import { type Fund, fundOf } from './fund.js';
import { BANKS, conversion, type Leg, payment, plain } from './leg.js';
import { decimal, money, signed } from './numbers.js';
import { purchase, sale } from './trades.js';
import { elide, record, settle } from './transaction.js';

export type Step = (books: Books, dice: Dice) => void;

const GAINS = 'Income:Gains';
const FUNDS = ['Assets:Fund', 'Assets:Fund:Roth'];

function someFund(books: Books, dice: Dice): Fund {
  return fundOf(books, FUNDS[Number(dice.has('second-fund', 15))] ?? '');
}

/** Whether a new lot is long or short. Only `NONE` lets an account have both. */
function direction(dice: Dice, fund: Fund, commodity: string): number {
  const [lot] = fund.held(commodity);
  if (lot && fund.method !== 'NONE') return lot.units.sign;
  return dice.chance('go short', lot ? 40 : 15) ? -1 : 1;
}

/** A transaction of payments and conversions. */
export const spend: Step = (books, dice) => {
  const legs = [dice, ...dice.some('legs', dice.pick('most legs', [0, 1, 3]))].map((one) =>
    one.chance('convert', 35) ? conversion(one) : payment(one),
  );
  settle(books, dice.at('settle'), legs);
};

/** A transaction with sales and then purchases. Beancount does not let a sale see a purchase of its own transaction. */
function trade(books: Books, dice: Dice, sales: Dice[], purchases: Dice[]): void {
  const legs: Leg[] = [];
  const signs = new Map<string, number>();
  for (const one of sales) {
    const fund = someFund(books, one);
    if (fund.lots.length === 0 || fund.method === 'NONE') continue;
    const target = one.pick('lot', fund.lots);
    signs.set(fund.account + target.commodity, target.units.sign);
    const { leg } = sale(one, fund, target);
    const proceeds = signed(money(one.at('proceeds'), leg.currency), -leg.units.sign);
    legs.push(leg);
    if (!one.has('no-proceeds', 15))
      legs.push(
        plain(one.at('proceeds'), one.pick('bank', ['Assets:Bank', fund.account]), proceeds, leg.currency),
      );
  }
  const sold = legs.length > 0;
  for (const one of sold || purchases.length > 0 ? purchases : [dice]) {
    const fund = someFund(books, one);
    const commodity = one.has('second-commodity', 12) ? 'ELM' : 'OAK';
    const sign = signs.get(fund.account + commodity) ?? direction(one, fund, commodity);
    legs.push(purchase(books, one, fund, { commodity }, sign));
  }
  if (legs.filter((leg) => leg.commodity !== leg.currency).length > 1) dice.traits.add('several-trades');
  if (dice.has('fee', 20))
    legs.unshift(dice.chance('convert', 20) ? conversion(dice.at('fee')) : payment(dice.at('fee')));
  settle(books, dice.at('settle'), legs, sold ? GAINS : undefined);
}

export const buy: Step = (books, dice) =>
  trade(books, dice, [], [dice.at('buy'), ...dice.some('buys', dice.pick('most', [0, 1, 2]))]);

export const sell: Step = (books, dice) => {
  const sales = [dice.at('sale'), ...dice.some('sales', dice.pick('most', [0, 1, 2]))];
  trade(books, dice, sales, dice.chance('and buy', 12) ? [dice.at('buy')] : []);
};

/** Moves lots to another fund, or splits them two for one. They keep their dates and labels. */
const move: Step = (books, dice) => {
  const from = someFund(books, dice);
  if (from.lots.length === 0 || from.method === 'NONE') return;
  const target = dice.pick('lot', from.lots);
  const splits = target.cost.places < 5 && dice.chance('split', 40);
  const to = splits ? from : fundOf(books, FUNDS.find((name) => name !== from.account) ?? '');
  const { sign } = target.units;
  if (to.held(target.commodity).some(({ units }) => units.sign !== sign)) return;
  dice.traits.add(splits ? 'stock-split' : 'lot-transfer');
  const { leg, lots } = sale(dice, from, target);
  const factor = decimal(splits ? 2 : 1);
  const moved = lots.map((lot, index) => {
    const given = { ...lot, units: lot.units.times(factor), cost: lot.cost.dividedBy(factor) };
    return purchase(books, dice.at(index), to, given, sign);
  });
  record(books, dice, [leg, ...moved]);
};

/** More lots than a sort handles as a short list, most of them tied. */
const manyLots: Step = (books, dice) => {
  dice.traits.add('many-lots');
  const fund = someFund(books, dice);
  const sign = direction(dice, fund, 'OAK');
  const legs = Array.from({ length: 2 + dice.below('count', 34) }, (_, index) => {
    const lot = { cost: decimal(5 + ((index * 7) % 11)), label: `n${index}`, currency: 'USD' };
    return purchase(books, dice.at('each'), fund, lot, sign);
  });
  settle(books, dice.at('settle'), legs);
};

/** Totals that do not divide by their units. Only rounded results are kept, so any precision of division will do. */
const thirds: Step = (books, dice) => {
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
const extreme: Step = (books, dice) => {
  const [currency = '', ...numbers] = dice.variant('size', 100, EXTREMES) ?? ['VND', '1'];
  const number = signed(decimal(dice.pick('number', numbers)), dice.has('negative', 30) ? -1 : 1);
  const leg = plain(dice, dice.pick('account', BANKS), number, currency);
  if (dice.chance('elide', 50)) elide(books, dice, [leg], 'Equity:Opening');
  else record(books, dice, [leg, plain(dice.at('other'), 'Equity:Opening', number.negated(), currency)]);
};

const check: Step = (books, dice) => {
  const [waiting] = [...books.pads].filter(([, { due, date }]) => due.size > 0 && date < books.today);
  if (waiting && dice.chance('for the pad', 50)) assertPadded(books, dice, waiting[0]);
  else assert(books, dice, ...assertable(books, dice));
};

/** The first step of each mix is its plainest. */
export const EVERYDAY: Step[] = [
  ...[spend, spend, spend, spend, spend, spend, check, check, check, check, check],
  ...[pad, pad, directive, directive, directive, buy, buy, sell, sell, extreme, thirds],
];

export const TRADING: Step[] = [
  ...[buy, buy, buy, buy, buy, buy, buy, buy, sell, sell, sell, sell, sell, sell, sell, sell],
  ...[move, move, check, check, spend, directive, thirds, manyLots],
];

/** Takes up to `most` steps, about half of them on the day of the one before. */
export function takeSteps(books: Books, dice: Dice, mix: readonly Step[], most: number): void {
  for (const one of dice.some('steps', most)) {
    books.wait(one.pick('wait', [0, 0, 0, 0, 1, 1, 1, 25, 365]));
    books.writeWith(one);
    one.pick('step', mix)(books, one.at('step'));
  }
  books.writeWith(dice.at('end'));
  for (const account of books.pads.keys()) assertPadded(books, dice.at(account), account);
}
