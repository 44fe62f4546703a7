import { Decimal } from '../../decimal.js';
import type { Cost } from '../entries.js';
import { SortedList } from '../sorted-list.js';

export interface Lot {
  /** Zero once the lot is used up. */
  number: Decimal;
  cost?: Cost;
  /** Counts up as lots are opened, and breaks every tie. */
  serial: number;
}

export type LotAtCost = Lot & { cost: Cost };

const byDate = ({ cost: a }: LotAtCost, { cost: b }: LotAtCost): number =>
  Number(a.date > b.date) - Number(a.date < b.date);
const bySerial = (a: Lot, b: Lot): number => a.serial - b.serial;

const ORDERS = {
  opened: bySerial,
  FIFO: (a, b) => byDate(a, b) || bySerial(a, b),
  LIFO: (a, b) => byDate(b, a) || bySerial(a, b),
  HIFO: (a, b) => b.cost.number.compare(a.cost.number) || bySerial(a, b),
} satisfies Record<string, (a: LotAtCost, b: LotAtCost) => number>;

export type LotOrder = keyof typeof ORDERS;

/** What to look lots up by: any parts of their cost, and their units. */
export interface LotFilter extends Partial<Cost> {
  units?: Decimal;
}

/** The lots that pass one filter, with their sums. */
export class Matches extends SortedList<LotAtCost> {
  long = Decimal.ZERO;
  short = Decimal.ZERO;

  override add(lot: LotAtCost): void {
    super.add(lot);
    if (lot.number.sign > 0) this.long = this.long.plus(lot.number);
    else this.short = this.short.plus(lot.number);
  }

  override delete(lot: LotAtCost): void {
    super.delete(lot);
    if (lot.number.sign > 0) this.long = this.long.minus(lot.number);
    else this.short = this.short.minus(lot.number);
  }
}

/** The same for all filters that one index can answer. */
export function indexName({ units, number, currency, date, label }: LotFilter, order: LotOrder): string {
  return [units, number, currency, date, label].map((part) => (part ? '+' : '-')).join('') + order;
}

/** Lots, grouped by the parts that a filter gives. */
export class LotIndex {
  readonly #groups = new Map<string, Matches>();

  constructor(
    private readonly parts: LotFilter,
    private readonly order: LotOrder,
  ) {}

  /** The group that a filter, or the cost and units of a lot, belongs to. */
  groupOf({ number, currency, date, label }: Partial<Cost>, units: Decimal | undefined): Matches {
    const { parts } = this;
    let key = '';
    if (parts.units) key += `${units?.trimmed()} `;
    if (parts.number) key += `${number?.trimmed()} `;
    if (parts.currency) key += `${currency} `;
    if (parts.date) key += `${date} `;
    if (parts.label) key += label ?? '';
    let group = this.#groups.get(key);
    if (!group) {
      group = new Matches(ORDERS[this.order]);
      this.#groups.set(key, group);
    }
    return group;
  }
}
