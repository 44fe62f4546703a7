import { dayAfter } from '../model.js';
import type { Step } from './books.js';
import { fundOf } from './fund.js';
import { GAINS, plain } from './leg.js';
import { decimal, signed } from './numbers.js';
import type { Method } from './options.js';
import { purchase, sale } from './trades.js';
import { elide } from './transaction.js';

/** The only traits that are drawn for these ledgers, so that no other bug hides a wrong choice of lot. */
export const TIE_TRAITS = ['lot-date', 'label', 'part-of-lot', 'by-cost', 'by-date', 'by-label'];

const COSTS = ['9', '10', '8', '9.0', '10.00'];
const CHOOSING: Method[] = ['FIFO', 'LIFO', 'HIFO', 'STRICT_WITH_SIZE', 'STRICT_WITH_SIZE', 'STRICT'];

/** Purchases with few costs, sizes and days between them, and sales whose gains show which lots were taken. */
export const ties: Step = (books, dice) => {
  const fund = fundOf(books, 'Assets:Fund', CHOOSING);
  const sign = dice.chance('go short', 15) ? -1 : 1;
  for (const round of [dice, ...dice.some('rounds', 2)]) {
    for (const one of round.some('purchases', 7)) {
      books.wait(Number(one.chance('next day', 25)));
      const isBackdated = fund.method === 'STRICT_WITH_SIZE' && one.has('lot-date', 50);
      const lot = {
        cost: decimal(one.pick('cost', COSTS)),
        date: isBackdated ? dayAfter(books.start, -1 - one.below('days back', 3)) : undefined,
        units: signed(decimal(one.pick('size', [2, 2, 3])), sign),
      };
      elide(books, one, [purchase(books, one, fund, lot, sign)], 'Assets:Bank');
    }
    // The third of these joins the first, and so comes before the second.
    for (const cost of round.chance('repeat a lot', 30) ? ['9', '10', '9'] : []) {
      const one = round.at('repeated').only([]);
      const lot = { cost: decimal(cost), units: signed(decimal(2), sign) };
      elide(books, one, [purchase(books, one, fund, lot, sign)], 'Assets:Bank');
    }
    books.wait(Number(round.chance('next day', 80)));
    const sales = [round.at('sale'), ...round.some('sales', 1)].flatMap((one) =>
      fund.lots.length > 0 ? [sale(one, fund, one.pick('lot', fund.lots)).leg] : [],
    );
    if (sales.length > 1) dice.traits.add('several-trades');
    if (sales.length > 0)
      elide(books, round, [...sales, plain(round, 'Assets:Bank', decimal(50 * sign), 'USD')], GAINS);
    books.wait(Number(round.chance('day after', 80)));
  }
};
