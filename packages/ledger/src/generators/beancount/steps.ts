// What may happen next in a valid ledger.
import { assert, assertable, assertPadded, pad } from './assertions.js';
import type { Books, Step } from './books.js';
import { parentAndChild, smallCostPart } from './corners.js';
import type { Dice } from './dice.js';
import { directive } from './directives.js';
import { type Fund, fundOf } from './fund.js';
import { conversion, GAINS, type Leg, payment, plain } from './leg.js';
import { decimal, money, signed } from './numbers.js';
import { besideLots, extreme, fromHoldings, manyEntries, thirds } from './scenes.js';
import { purchase, sale } from './trades.js';
import { record, settle } from './transaction.js';

const FUNDS = ['Assets:Fund', 'Assets:Fund:Roth'];

function someFund(books: Books, dice: Dice): Fund {
  return fundOf(books, FUNDS[Number(dice.has('second-fund', 25))] ?? '');
}

/** Whether a new lot is long or short. Only `NONE` lets an account have both. */
function direction(dice: Dice, fund: Fund, commodity: string): number {
  const [lot] = fund.held(commodity);
  if (lot && fund.method !== 'NONE') return lot.units.sign;
  return dice.chance('go short', lot ? 40 : 15) ? -1 : 1;
}

/** Postings on which the ledger's options about tolerances have an effect. */
export function forOptions({ options }: Books, dice: Dice): Leg[] {
  if (!(options.fromCost || options.precise) || !dice.chance('for options', 70)) return [];
  const fractions = [dice.at('fraction'), ...dice.some('fractions', 1)];
  if (options.fromCost) return fractions.map((one) => conversion(one, 'USD', decimal('1.5')));
  return ['0.5', '0.013'].map((number) => plain(dice, 'Expenses:Fees', decimal(number), 'USD'));
}

/** A transaction of payments and conversions. */
export const spend: Step = (books, dice) => {
  const legs = [dice, ...dice.some('legs', dice.pick('most legs', [0, 1, 3]))].map((one) =>
    one.chance('convert', 35) ? conversion(one) : payment(one),
  );
  settle(books, dice.at('settle'), [...legs, ...forOptions(books, dice)]);
};

/** A transaction with sales and purchases. A sale takes only from lots that were there before the transaction. */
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
    // Its label keeps it from merging with a lot that the sales have used up.
    const label = sold && one.has('purchase-first', 40) ? `p${books.blocks.length}` : undefined;
    legs.splice(label ? 0 : legs.length, 0, purchase(books, one, fund, { commodity, label }, sign));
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
  trade(books, dice, sales, dice.chance('and buy', 18) ? [dice.at('buy')] : []);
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

const check: Step = (books, dice) => {
  const [waiting] = [...books.pads].filter(([, { due, date }]) => due.size > 0 && date < books.today);
  if (waiting && dice.chance('for the pad', 50)) assertPadded(books, dice, waiting[0]);
  else assert(books, dice, ...assertable(books, dice));
};

const rare: Step = (books, dice) =>
  dice.pick('scene', [
    thirds,
    thirds,
    thirds,
    besideLots,
    besideLots,
    fromHoldings,
    fromHoldings,
    manyEntries,
    smallCostPart,
    smallCostPart,
  ])(books, dice);

/** The first step of each mix is its plainest. */
export const EVERYDAY: Step[] = [
  ...[spend, spend, spend, spend, spend, spend, check, check, check, check, check],
  ...[pad, pad, directive, directive, directive, buy, buy, sell, sell, extreme, rare, parentAndChild],
];

export const TRADING: Step[] = [
  ...[buy, buy, buy, buy, buy, buy, buy, buy, sell, sell, sell, sell, sell, sell, sell, sell],
  ...[move, move, check, check, spend, directive, rare, manyLots, pad, extreme, smallCostPart],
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
