// Sums at their tolerance or just past it, where the options have a say in what that is.
import { assert, assertable } from './assertions.js';
import type { Books, Step } from './books.js';
import type { Dice } from './dice.js';
import { fundOf } from './fund.js';
import { conversion, type Leg, payment, plain } from './leg.js';
import { decimal } from './numbers.js';
import { purchase } from './trades.js';
import { atTheLimit, elide, record } from './transaction.js';

/** At the usual rates, the first of these gives a tolerance at or beyond the largest that a rate may give. */
const FRACTIONS = ['1.5', '1.5', '2.50', '0.125'];

function leg(books: Books, dice: Dice): Leg {
  if (!dice.chance('at a rate', books.options.fromCost ? 85 : 40))
    return payment(dice, dice.pick('currency', ['USD', 'JPY']));
  const units = decimal(dice.pick('fraction', FRACTIONS));
  if (!dice.chance('buy', 50)) return conversion(dice, 'USD', units);
  return purchase(books, dice, fundOf(books, 'Assets:Other'), { units, currency: 'USD' }, 1);
}

function sumAtLimit(books: Books, dice: Dice, past: boolean): void {
  const legs = [dice, ...dice.some('legs', 1)].map((one) => leg(books, one));
  if (!past) dice.traits.add('at-tolerance');
  record(books, dice.at('settle'), atTheLimit(books, dice.at('settle'), legs, 'Assets:Bank', past));
}

/** An omitted amount beside amounts of different precision. */
const rounding: Step = (books, dice) => {
  const numbers = [dice.pick('coarse', ['0.5', '1.25', '3']), dice.pick('fine', ['0.013', '0.125', '0.05'])];
  const legs = numbers.map((number) => plain(dice, 'Expenses:Fees', decimal(number), 'USD'));
  elide(books, dice, [...legs, conversion(dice.at('priced'), 'USD', decimal(3))], 'Assets:Bank');
};

const assertion: Step = (books, dice) => assert(books, dice, ...assertable(books, dice));

export const unbalancedSum: Step = (books, dice) => sumAtLimit(books, dice, true);

const balancedSum: Step = (books, dice) => sumAtLimit(books, dice, false);

export const LIMITS: Step[] = [balancedSum, balancedSum, balancedSum, rounding, assertion, assertion];

/** The sum in EUR would pass if the inferred 1.5 EUR gave a tolerance, as a written amount does. */
export const inferredGivesNoTolerance: Step = (books, dice) => {
  const texts = [
    ['EUR @ 2 USD', 'EUR'],
    ['-3.0 USD', 'USD'],
    [`1 CHF @ ${dice.pick('price', ['1.04', '0.99'])} EUR`, 'CHF'],
    ['-1 EUR', 'EUR'],
  ] as const;
  const legs = texts.map(([text, currency]) => ({
    ...plain(dice, 'Assets:Bank', decimal(1), currency),
    text,
  }));
  record(books, dice, legs);
};
