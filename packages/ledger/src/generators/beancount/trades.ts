import type { Decimal } from '../../reference/decimal.js';
import { dayAfter } from '../model.js';
import type { Books } from './books.js';
import type { Dice } from './dice.js';
import type { Fund, Lot, Selector } from './fund.js';
import { type Leg, priceText } from './leg.js';
import { count, decimal, rate, signed, sum, written } from './numbers.js';
import { dateText } from './text.js';

const LABELS = ['a', 'b', 'A', 'ab', 'lot, {1}', 'é'];

/** Braces around the parts that there are, which may come in any order. */
export function braces(dice: Dice, cost: string, { date, label }: Partial<Lot>, total = false): string {
  const parts = [cost, date && dateText(dice, date), label && `"${label}"`].filter(Boolean);
  if (parts.length > 1 && dice.has('cost-order', 25)) parts.push(parts.shift());
  return total ? `{{${parts.join(', ')}}}` : `{${parts.join(', ')}}`;
}

/** A cost for each unit, a total, or some of each. */
function costText(dice: Dice, lot: Lot, named: Partial<Lot>): string {
  const { cost, currency } = lot;
  const total = cost.times(lot.units.abs());
  if (dice.has('total-cost', 15)) return braces(dice, `${written(dice, total)} ${currency}`, named, true);
  const each = cost.minus(decimal(1));
  if (each.sign >= 0 && dice.has('compound-cost', 12))
    return braces(dice, `${each} # ${written(dice, lot.units.abs())} ${currency}`, named);
  return braces(dice, `${written(dice, cost)} ${currency}`, named);
}

/** Adds a lot, long or short. Its cost, date and label are drawn unless they are `given`. */
export function purchase(books: Books, dice: Dice, fund: Fund, given: Partial<Lot>, sign: number): Leg {
  dice.traits.add('cost');
  if (sign < 0) dice.traits.add('short');
  const named: Partial<Lot> = { date: given.date, label: given.label };
  if (!given.date && dice.has('lot-date', 25))
    named.date = dayAfter(dice.pick('from', [books.start, books.today]), dice.pick('days', [-1, 0, -400, 1]));
  if (!given.label && dice.has('label', 25)) named.label = dice.pick('label text', LABELS);
  const lot: Lot = {
    units: given.units ?? signed(count(dice), sign),
    commodity: given.commodity ?? 'OAK',
    cost: given.cost ?? (dice.has('zero-cost', 3) ? decimal(0) : rate(dice)),
    currency: given.currency ?? (dice.has('second-cost-currency', 5) ? 'EUR' : 'USD'),
    date: named.date ?? books.today,
    label: named.label,
  };
  const { units, commodity, cost, currency } = lot;
  fund.mixed ||= currency !== 'USD';
  if (fund.add(lot)) dice.traits.add('merged-lots');
  const amount = `${written(dice.at('units'), units)} ${commodity}`;
  const price = dice.has('cost-and-price', 12) ? rate(dice.at('price')) : undefined;
  const part = cost.minus(decimal(1));
  const gaps: Record<string, string> = { 'inferred-cost': `${amount} ${braces(dice, currency, named)}` };
  if (sign > 0 && part.sign > 0) {
    gaps['inferred-total-part'] = `${amount} ${braces(dice, `${part} # ${currency}`, named)}`;
    gaps['inferred-unit-part'] = `${amount} ${braces(dice, `# ${units} ${currency}`, named)}`;
  }
  if (price) {
    gaps['price-without-currency'] = `${amount} ${braces(dice, `${cost} ${currency}`, named)} @ ${price}`;
    gaps['cost-without-currency'] = `${amount} ${braces(dice, String(cost), named)} @ ${price} ${currency}`;
  }
  // Beancount gives no date to a lot whose units it infers.
  if (named.date && cost.sign > 0)
    gaps['inferred-units'] = `${commodity} ${braces(dice, `${cost} ${currency}`, named)}`;
  return {
    account: fund.account,
    text: `${amount} ${costText(dice, lot, named)}${price ? priceText(dice.at('price'), units, price, currency) : ''}`,
    units,
    commodity,
    weight: units.times(cost),
    currency,
    rates: price ? [cost, price] : [cost],
    gaps,
    bareGaps: {
      'empty-cost': `${amount} ${braces(dice, '', named)}`,
      'inferred-cost-currency': `${amount} ${braces(dice, String(cost), named)}`,
    },
  };
}

/** Names some of a lot's parts, or none. */
export function selectorOf(dice: Dice, { commodity, currency, cost, date, label }: Lot): Selector {
  return {
    commodity,
    currency,
    cost: dice.has('by-cost', 25) ? cost : undefined,
    date: dice.has('by-date', 20) ? date : undefined,
    label: label && dice.has('by-label', 40) ? label : undefined,
  };
}

/** The units that a sale takes from each lot, with the lots' sign. */
function taken(dice: Dice, fund: Fund, target: Lot, matches: Lot[]): Lot[] {
  if (fund.method === 'STRICT_WITH_SIZE') {
    const ofSize = matches.filter(({ units }) => units.compare(target.units) === 0);
    return dice.chance('all', 20) ? matches : ofSize.slice(0, 1);
  }
  if (fund.method === 'STRICT' && matches.length > 1) return matches;
  const lots = matches.slice(
    0,
    1 + dice.below('lots', Math.min(matches.length, dice.pick('reach', [2, 99]))),
  );
  if (!dice.has('part-of-lot', 60)) return lots;
  return lots.map((lot, index) => {
    if (index < lots.length - 1) return lot;
    const one = signed(decimal(1), lot.units.sign);
    const half = lot.units.dividedBy(decimal(2));
    const takesHalf = lot.units.abs().compare(decimal(1)) <= 0 || dice.chance('half', 30);
    if (half.places > 5) return lot;
    return { ...lot, units: takesHalf ? half : one };
  });
}

function noteTies(dice: Dice, lots: Lot[], matches: Lot[]): void {
  if (lots.length > 1) dice.traits.add('several-lots');
  if (new Set(matches.map(({ date }) => date)).size < matches.length) dice.traits.add('date-tie');
  if (new Set(matches.map(({ cost }) => String(cost.trimmed()))).size < matches.length)
    dice.traits.add('cost-tie');
}

/** The posting of a sale of these units, which are opposite in sign to the lots. */
export function saleLeg(dice: Dice, fund: Fund, selector: Selector, units: Decimal, weight: Decimal): Leg {
  dice.traits.add('sale');
  const { commodity, currency, cost } = selector;
  const bare = !cost && !fund.mixed;
  const spec = cost
    ? costText(dice, { ...selector, cost, units, date: '' }, selector)
    : braces(dice, bare ? '' : currency, selector);
  if (spec.includes('#')) dice.traits.add('sale-by-compound-cost');
  const price = dice.has('cost-and-price', 40)
    ? priceText(dice.at('price'), units, rate(dice), currency)
    : '';
  const text = `${written(dice.at('units'), units)} ${commodity} ${spec}${price}`;
  return { account: fund.account, text, units, commodity, weight, currency, rates: [], reduces: true, bare };
}

/** Reduces a holding that has the target lot. Also returns what was taken from each lot. */
export function sale(dice: Dice, fund: Fund, target: Lot): { leg: Leg; lots: Lot[] } {
  let selector = selectorOf(dice, target);
  if (fund.method === 'STRICT' && fund.matching(selector).length > 1 && dice.chance('narrow', 70))
    selector = { ...target };
  const matches = fund.matching(selector);
  const lots = taken(dice, fund, target, matches).map((lot) => ({ ...lot }));
  noteTies(dice, lots, matches);
  for (const lot of lots) fund.add({ ...lot, units: lot.units.negated() });
  const units = sum(lots.map((lot) => lot.units)).negated();
  const weight = sum(lots.map((lot) => lot.units.times(lot.cost))).negated();
  return { leg: saleLeg(dice, fund, selector, units, weight), lots };
}
