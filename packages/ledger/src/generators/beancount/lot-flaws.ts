import type { Decimal } from '../../reference/decimal.js';
import { dayAfter } from '../model.js';
import type { Books, Step } from './books.js';
import type { Dice } from './dice.js';
import { type Fund, fundOf, type Lot, type Selector } from './fund.js';
import { GAINS, plain } from './leg.js';
import { decimal, lastDigit, signed, sum } from './numbers.js';
import type { Method } from './options.js';
import { purchase, sale, saleLeg, selectorOf } from './trades.js';
import { elide, record, settle } from './transaction.js';

const MATCHING: Method[] = ['STRICT', 'FIFO', 'LIFO', 'HIFO', 'STRICT_WITH_SIZE'];

/** A new fund with these lots and perhaps more, all long or all short. */
function stocked(books: Books, dice: Dice, methods: Method[], lots: Partial<Lot>[]): Fund {
  const fund = fundOf(books, 'Assets:Other', methods);
  const sign = dice.chance('go short', 25) ? -1 : 1;
  for (const [index, lot] of [...lots, ...dice.some('lots', 2).map(() => ({}))].entries()) {
    const one = dice.at(index);
    settle(books, one.at('settle'), [purchase(books, one, fund, { ...lot, currency: 'USD' }, sign)]);
    books.wait(one.below('wait', 2));
  }
  return fund;
}

const held = (lots: readonly Lot[]): Decimal => sum(lots.map(({ units }) => units));

/** The gains are left out, so that the sale balances whichever lots it is given. */
function sellWrongly(books: Books, dice: Dice, fund: Fund, selector: Selector, units: Decimal): void {
  const leg = saleLeg(dice.at('sale'), fund, selector, units.negated(), decimal(1));
  const proceeds = plain(dice, 'Assets:Bank', decimal('10.00'), selector.currency);
  elide(books, dice, [leg, proceeds], GAINS);
}

/** One posting that cannot be booked, and one that would balance it. */
function unbookable(...texts: string[]): Step {
  return (books, dice) => {
    for (const account of ['Assets:Other', 'Assets:Bank'])
      for (const currency of ['OAK', 'USD']) books.use(account, currency);
    books.write('', {
      lines: ['* "x"', `Assets:Other  ${dice.pick('text', texts)}`, 'Assets:Bank'],
      ordered: true,
    });
  };
}

export const LOT_FLAWS: Record<string, Step> = {
  oversold(books, dice) {
    const fund = stocked(books, dice, MATCHING, [{}]);
    const selector = selectorOf(dice, dice.pick('lot', fund.lots));
    const all = held(fund.matching(selector));
    const excess = signed(lastDigit(dice.pick('excess', [0, 3, 8])), all.sign);
    sellWrongly(books, dice, fund, selector, all.plus(excess));
  },
  'sold-twice'(books, dice) {
    const fund = stocked(books, dice, MATCHING, [{ label: 'y' }, { label: 'z' }]);
    const lot = { ...(fund.lots[0] as Lot) };
    const legs = ['first', 'second'].map((name) =>
      saleLeg(dice.at(name), fund, lot, lot.units.negated(), decimal(1)),
    );
    if (dice.has('several-trades', 60)) elide(books, dice, legs, GAINS);
    else for (const leg of legs) elide(books, dice, [leg], GAINS);
  },
  'ambiguous-lot'(books, dice) {
    const cost = dice.has('cost-tie', 50) ? decimal('5.00') : undefined;
    const fund = stocked(books, dice, ['STRICT', 'STRICT_WITH_SIZE'], [{ cost }, { cost, label: 'z' }]);
    const first = fund.lots[0] as Lot;
    const selector = { commodity: first.commodity, currency: first.currency, cost };
    sellWrongly(books, dice, fund, selector, signed(lastDigit(2), first.units.sign));
  },
  'lot-by-size'(books, dice) {
    const fund = stocked(books, dice, ['STRICT'], [{}, { label: 'z' }]);
    const { commodity, currency, units } = fund.lots[0] as Lot;
    sellWrongly(books, dice, fund, { commodity, currency }, units);
  },
  'no-such-label'(books, dice) {
    const fund = stocked(books, dice, MATCHING, [{ label: 'yz' }]);
    const lot = fund.lots[0] as Lot;
    const label = dice.pick('label', ['y', 'Yz', 'yzz']);
    sellWrongly(books, dice, fund, { ...selectorOf(dice, lot), label }, lot.units);
  },
  'no-such-lot'(books, dice) {
    const fund = stocked(books, dice, MATCHING, [{ label: 'yz' }]);
    const lot = fund.lots[0] as Lot;
    const misses: Record<string, Partial<Lot>> = {
      'wrong-date': { date: dayAfter(lot.date, dice.pick('days', [-33, 33])) },
      'wrong-label': { label: 'x' },
      'wrong-cost-currency': { cost: lot.cost, currency: 'GBP' },
    };
    const miss = dice.variant('miss', 75, misses) ?? { cost: lot.cost.plus(lastDigit(5)) };
    sellWrongly(books, dice, fund, { ...selectorOf(dice, lot), ...miss }, lot.units);
  },
  'price-as-weight'(books, dice) {
    const fund = stocked(books, dice, MATCHING, [{}]);
    const { leg } = sale(dice, fund, dice.pick('lot', fund.lots));
    const text = `${leg.text.replace(/ @.*/, '')} @ 9999 USD`;
    const paid = plain(dice, 'Assets:Bank', leg.units.times(decimal(-9999)), 'USD');
    books.post(leg.account, leg.units, leg.commodity);
    books.use(paid.account, 'USD');
    books.write('', {
      lines: ['* "x"', `${leg.account}  ${text}`, `${paid.account}  ${paid.text}`],
      ordered: true,
    });
  },
  'negative-cost': unbookable('1 OAK {-0.01 USD}', '2 OAK {{-5 USD}}', '-1 OAK {-5 USD}'),
  'two-gaps': unbookable('1 OAK {USD}', '1 OAK @ USD', 'OAK {5 USD}', '1 OAK {5 # USD}'),
  'unknown-cost'(books, dice) {
    const sign = dice.chance('go short', 50) ? -1 : 1;
    const price = dice.has('cost-and-price', 70) ? ' @ 5.00 USD' : '';
    const leg = { ...plain(dice, 'Assets:Other', decimal(sign), 'OAK'), text: `${sign} OAK {}${price}` };
    record(books, dice, [leg, plain(dice, 'Assets:Bank', decimal(-5 * sign), 'USD')], GAINS);
    books.use(GAINS, 'USD');
  },
};
