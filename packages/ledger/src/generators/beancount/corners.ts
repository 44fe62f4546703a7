// Valid ledgers that a stricter or a sloppier rule than Beancount's would get wrong.
import { dayAfter } from '../model.js';
import type { Books, Step } from './books.js';
import type { Dice } from './dice.js';
import { Fund, fundOf, type Lot } from './fund.js';
import { GAINS, plain } from './leg.js';
import { decimal } from './numbers.js';
import { purchase, sale } from './trades.js';
import { record, settle } from './transaction.js';

function transfer(books: Books, dice: Dice, account: string, number: number, currency: string): void {
  record(books, dice, [
    plain(dice, account, decimal(number), currency),
    plain(dice, 'Equity:Opening', decimal(-number), currency),
  ]);
}

/** What an `open` or a `close` says of an account does not hold for its child. */
export const parentAndChild: Step = (books, dice) => {
  const parent = 'Liabilities:Loan';
  if (books.accounts.has(parent)) return;
  dice.traits.add('declared-parent');
  books.use(parent).declared = true;
  const { method } = books.options;
  const trades = method !== 'NONE' && dice.has('parent-method', 30);
  books.write(`open ${parent}${dice.has('currency-list', 60) ? ' GBP' : ''}${trades ? ' "NONE"' : ''}`);
  if (dice.has('close', 70)) books.write(`close ${parent}`);
  books.wait(1);
  if (dice.has('balance-after-close', 50)) books.write(`balance ${parent}  0 GBP`);
  if (dice.has('note-after-close', 30)) books.write(`note ${parent} "x"`);
  transfer(books, dice, `${parent}:Car`, -5, 'USD');
  if (!trades) return;
  const fund = new Fund(`${parent}:Car`, method, false);
  books.funds.set(fund.account, fund);
  settle(books, dice.at('bought'), [purchase(books, dice.at('buy'), fund, { currency: 'USD' }, 1)]);
  settle(books, dice.at('sold'), [sale(dice.at('sale'), fund, fund.lots[0] as Lot).leg], GAINS);
};

/**
 * A compound cost with one part left out. The other part is within the tolerance, so that a slip shows in the lot: a
 * transaction that did not balance would count as a refusal of the extension.
 */
export const smallCostPart: Step = (books, dice) => {
  if (!books.dice.chance('extensions', 25)) return;
  const fund = fundOf(books, 'Assets:Parts');
  const given = {
    units: decimal(2),
    cost: decimal('5.00'),
    currency: 'USD',
    date: dayAfter(books.today, -1),
  };
  const leg = purchase(books, dice.only([]), fund, given, 1);
  const parts = { 'inferred-unit-part': '# 0.001', 'inferred-total-part': '0.0005 #' };
  const text = `2 OAK {${dice.variant('part', 100, parts) ?? '5.00'} USD, ${given.date}}`;
  record(books, dice, [{ ...leg, text }, plain(dice, 'Assets:Bank', decimal('-10.00'), 'USD')]);
};
