import type { Decimal } from '../../reference/decimal.js';
import type { Books } from './books.js';
import { METHODS, type Method } from './options.js';

export interface Lot {
  units: Decimal;
  commodity: string;
  cost: Decimal;
  currency: string;
  date: string;
  label?: string;
}

/** The parts of a lot that a sale names. */
export type Selector = Pick<Lot, 'commodity' | 'currency'> & Partial<Pick<Lot, 'cost' | 'date' | 'label'>>;

const byDate = (a: Lot, b: Lot): number => a.date.localeCompare(b.date);

/** Of lots that tie, every method takes the one that came first. */
const ORDERS: Partial<Record<Method, (a: Lot, b: Lot) => number>> = {
  FIFO: byDate,
  STRICT_WITH_SIZE: byDate,
  LIFO: (a, b) => byDate(b, a),
  HIFO: (a, b) => b.cost.compare(a.cost),
};

/** An account that holds lots. */
export class Fund {
  lots: Lot[] = [];
  /** It has had costs in several currencies, so a sale has to name one. */
  mixed = false;

  constructor(
    readonly account: string,
    readonly method: Method,
    /** Whether its `open` names the method. */
    readonly named: boolean,
  ) {}

  held(commodity: string): Lot[] {
    return this.lots.filter((lot) => lot.commodity === commodity);
  }

  /** The lots that a sale may take, in the order in which the method takes them. */
  matching({ commodity, currency, cost, date, label }: Selector): Lot[] {
    const matches = this.held(commodity).filter(
      (lot) =>
        lot.currency === currency &&
        (!cost || lot.cost.compare(cost) === 0) &&
        (!date || lot.date === date) &&
        (!label || lot.label === label),
    );
    return matches.sort(ORDERS[this.method] ?? (() => 0));
  }

  /** Adds units of either sign. Returns whether there was such a lot already. */
  add(lot: Lot): boolean {
    const same = this.matching(lot).find(({ label }) => label === lot.label);
    if (same) same.units = same.units.plus(lot.units);
    else this.lots.push({ ...lot });
    this.lots = this.lots.filter(({ units }) => units.sign !== 0);
    return same !== undefined;
  }
}

/** The fund of this name. At its first use it gets one of these methods, from its `open` or from the options. */
export function fundOf(books: Books, account: string, methods: readonly Method[] = METHODS): Fund {
  const known = books.funds.get(account);
  if (known) return known;
  const dice = books.dice.at(account);
  const { method: usual } = books.options;
  const named = dice.chance('named', usual === 'STRICT' ? 90 : 40) || !methods.includes(usual);
  const fund = new Fund(account, named ? dice.pick('method', methods) : usual, named);
  if (fund.method !== 'STRICT') dice.traits.add(fund.method);
  books.funds.set(account, fund);
  return fund;
}
