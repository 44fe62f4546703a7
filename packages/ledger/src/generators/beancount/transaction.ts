import type { Decimal } from '../../reference/decimal.js';
import type { Books } from './books.js';
import type { Dice } from './dice.js';
import { EXTENSIONS } from './extensions.js';
import { BANKS, type Leg, payment, plain } from './leg.js';
import { decimal, lastDigit, signed, sum } from './numbers.js';
import { header } from './text.js';
import { inferred, isCapped, toleranceOf } from './tolerance.js';

const currenciesOf = (legs: readonly Leg[]): string[] => [...new Set(legs.map(({ currency }) => currency))];

const missingFrom = (legs: readonly Leg[], currency: string): Decimal =>
  sum(legs.filter((leg) => leg.currency === currency).map(({ weight }) => weight)).negated();

/** A posting for each currency that brings its sum to zero. */
function counterparts(dice: Dice, legs: readonly Leg[], account: string): Leg[] {
  return currenciesOf(legs).map((currency) =>
    plain(dice.at(currency), account, missingFrom(legs, currency), currency),
  );
}

/** Writes a transaction of these postings. One without an amount may be put among them. */
export function record(books: Books, dice: Dice, legs: readonly Leg[], elided?: string): void {
  for (const { account, units, commodity } of legs) books.post(account, units, commodity);
  const postings = legs.map(({ account, text }) => `${account}  ${text}`);
  if (elided) {
    const early = legs.length > 0 && dice.has('elided-early', 30);
    postings.splice(early ? dice.below('elided place', legs.length) : legs.length, 0, elided);
  }
  books.write('', { lines: [header(dice.at('header')), ...postings], ordered: true });
}

/** Leaves it to the reader to work out what the account gets. */
export function elide(books: Books, dice: Dice, legs: readonly Leg[], account: string): void {
  dice.traits.add('elided');
  const currencies = currenciesOf(legs);
  // A posting that comes to nothing is dropped, and then does not count as a use of its account.
  books.use(account).needsOpen ||= currencies.every((currency) => missingFrom(legs, currency).sign === 0);
  for (const currency of currencies) {
    const exact = missingFrom(legs, currency);
    const number = inferred(exact, legs, currency, books.options);
    if (number.compare(exact) !== 0) dice.traits.add('rounded');
    if (exact.sign !== 0) books.post(account, number, currency);
  }
  const onlyNumber = currencies.length === 1 && dice.has('elided-number', 10);
  record(books, dice, legs, onlyNumber ? `${account}  ${currencies[0]}` : account);
}

/** Writes every amount, but has one posting leave out a part that the others imply. */
function withGap(books: Books, dice: Dice, legs: Leg[]): Leg[] {
  const index = dice.below('gap place', legs.length);
  const leg = legs[index] as Leg;
  const others = legs.filter((other) => other !== leg);
  const isSole = currenciesOf(legs).length === 1 && !others.some(({ bare }) => bare);
  const gaps = { ...leg.gaps, ...(isSole && leg.bareGaps) };
  if (isSole && leg.commodity === leg.currency) gaps['elided-currency'] = String(leg.units);
  if (inferred(leg.units, others, leg.commodity, books.options).compare(leg.units) !== 0)
    delete gaps['inferred-units'];
  // Most ledgers have no extension, and so must be accepted.
  if (!books.dice.chance('extensions', 25)) for (const trait of EXTENSIONS) delete gaps[trait];
  return legs.with(index, { ...leg, text: dice.variant('gap', 100, gaps) ?? leg.text });
}

/** Postings whose sum in one currency is exactly its tolerance, or just past that. */
export function atTheLimit(books: Books, dice: Dice, legs: Leg[], account: string, past: boolean): Leg[] {
  const paid = counterparts(dice, legs, account);
  const index = dice.below('limit currency', paid.length);
  const { currency, units } = paid[index] as Leg;
  const places = currency === 'JPY' ? 0 : dice.pick('paid places', [2, 2, 1, 3, 0]);
  const all = [...legs, ...paid.with(index, plain(dice, account, units.withPlaces(places), currency))];
  const tolerance = toleranceOf(all, currency, books.options);
  if (past && isCapped(all, currency, books.options)) dice.traits.add('capped-tolerance');
  const excess = past
    ? lastDigit(Math.max(tolerance.places, 2) + dice.pick('excess', [0, 1, 4]))
    : decimal(0);
  const left = signed(tolerance.plus(excess), dice.chance('under', 50) ? -1 : 1);
  const weight = missingFrom(all, currency).plus(left).trimmed();
  if (weight.sign === 0) return all;
  const direct = [...all, plain(dice.at('rest'), 'Expenses:Fees', weight, currency)];
  if (currency !== 'JPY' && toleranceOf(direct, currency, books.options).compare(tolerance) === 0)
    return direct;
  // A price on a whole number of units has no effect on any tolerance.
  const one = decimal(weight.sign);
  const text = `${one} PTS @ ${weight.abs()} ${currency}`;
  return [
    ...all,
    { account: 'Expenses:Fees', text, units: one, commodity: 'PTS', weight, currency, rates: [] },
  ];
}

/** Balances the postings in one of the ways that there are, and writes the transaction. */
export function settle(books: Books, dice: Dice, given: Leg[], to?: string): void {
  const legs = [...given];
  const account = to ?? dice.pick('counterpart', BANKS);
  if (currenciesOf(legs).length > 1) {
    dice.traits.add('several-currencies');
    // Otherwise the one currency that is written would be taken for that of the cost.
    if (legs.some(({ bare }) => bare)) legs.push(payment(dice.at('anchor'), 'USD'));
  }
  const { fromCost } = books.options;
  const sells = legs.some(({ reduces }) => reduces);
  // With that option, Beancount rounds by a tolerance that depends on how a cost is written.
  const mayInfer = !fromCost || legs.every((leg) => leg.commodity === leg.currency || leg.units.places <= 0);
  // Beancount rounds by a currency's own default tolerance only if the transaction names it, but always checks by it.
  const hidesDefault = [...books.options.defaults.keys()].some((currency) => {
    const own = legs.filter((leg) => leg.currency === currency);
    return own.length > 0 && own.every(({ bare }) => bare);
  });
  if (mayInfer && !hidesDefault && dice.chance('elide', sells ? 70 : 35)) elide(books, dice, legs, account);
  else if (!(fromCost && sells) && dice.has('at-tolerance', 30))
    record(books, dice, atTheLimit(books, dice, legs, account, false));
  else {
    const all = [...legs, ...counterparts(dice, legs, account)];
    record(books, dice, mayInfer && dice.chance('leave a gap', 60) ? withGap(books, dice, all) : all);
  }
}
