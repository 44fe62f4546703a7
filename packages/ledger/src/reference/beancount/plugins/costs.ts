import { Amount, RoundedTotals } from '../../amount.js';
import { Decimal } from '../../decimal.js';
import type { Entry, Transaction } from '../entries.js';
import { valued, weightOf } from '../inventory.js';
import { toleranceFor } from '../tolerances.js';
import { type Check, PluginFailure, rootOf, UnreadableConfig } from './plugin.js';
import { pythonLiteral } from './python-literal.js';

const transactionsIn = (entries: readonly Entry[]): Transaction[] =>
  entries.filter((entry) => entry.type === 'transaction');

export const coherentCost: Check = (entries, { report }) => {
  const atCost = new Map<string, Entry>();
  const plain = new Map<string, Entry>();
  for (const entry of transactionsIn(entries)) {
    for (const { units, cost } of entry.postings) {
      const firstUses = cost ? atCost : plain;
      if (!firstUses.has(units.currency)) firstUses.set(units.currency, entry);
    }
  }
  for (const [currency, entry] of plain) {
    const other = atCost.get(currency);
    if (other)
      report(entry, `${currency} is used without a cost here, and with one at ${other.file}:${other.line}`);
  }
};

/** Where every lot has a price, the postings outside Income must add up to the lots at that price. */
export const sellGains: Check = (entries, { options, report }) => {
  const proceedsRoots = options.roots.toSpliced(3, 1);
  for (const entry of transactionsIn(entries)) {
    const lots = entry.postings.filter(({ cost }) => cost);
    if (lots.length === 0 || !lots.every(({ price }) => price)) continue;
    const worth = new RoundedTotals();
    const proceeds = new RoundedTotals();
    for (const posting of entry.postings) {
      const { account, units, cost, price } = posting;
      if (cost && price) worth.add(valued(units.negated(), price));
      else if (proceedsRoots.includes(rootOf(account))) proceeds.add(weightOf(posting));
    }
    const isOff = ({ number, currency }: Amount): boolean => {
      const tolerance = toleranceFor(currency, entry.postings, options);
      return number.minus(proceeds.of(currency)).rounded().abs().compare(tolerance.plus(tolerance)) > 0;
    };
    const isStray = ({ currency }: Amount): boolean => worth.of(currency).sign === 0;
    if (worth.amounts().some(isOff) || proceeds.amounts().some(isStray))
      report(entry, `Invalid price or proceeds: the lots fetch ${worth}, and the proceeds are ${proceeds}`);
  }
};

/** Beancount takes the bounds from binary floats, which decides a cost that is exactly at one of them. */
function exactly(float: number): Decimal {
  const number = Decimal.parse(float.toFixed(100));
  if (!number) throw new UnreadableConfig('the number is too large');
  return number;
}

/** The configuration is the share by which a sale's cost may miss the average. */
export const checkAverageCost: Check = (entries, { config, report }) => {
  const share = config.trim() ? pythonLiteral(config) : 0.01;
  if (typeof share !== 'number')
    throw new PluginFailure('its configuration must be a number with a decimal point, such as 0.02');
  const [least, most] = [exactly(1 - share), exactly(1 + share)];
  const unbooked = new Set(
    entries.flatMap((entry) => (entry.type === 'open' && entry.booking === 'NONE' ? entry.account : [])),
  );
  const held = new RoundedTotals();
  const paid = new RoundedTotals();
  for (const entry of transactionsIn(entries)) {
    for (const { account, units, cost, line } of entry.postings) {
      if (!unbooked.has(account)) continue;
      const pool = `${account} ${units.currency} ${cost?.currency ?? ''}`;
      if (units.number.sign < 0 && held.of(pool).sign !== 0) {
        if (!cost)
          throw new PluginFailure(`${entry.file}:${line} takes ${units} from ${account} without a cost`);
        const average = paid.of(pool).dividedBy(held.of(pool));
        const against = (factor: Decimal): number => cost.number.compare(average.times(factor).rounded());
        if (against(least) < 0 || against(most) > 0)
          report(entry, `The cost ${cost.number} ${cost.currency} is too far from the average, ${average}`);
      }
      held.add(new Amount(units.number, pool));
      if (cost) paid.add(valued(units, { number: cost.number, currency: pool }));
    }
  }
};
