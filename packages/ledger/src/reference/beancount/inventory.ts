import { Amount } from '../amount.js';
import type { Decimal } from '../decimal.js';
import type { Cost, Posting } from './entries.js';

/** Units, perhaps held at a cost. */
export class Position {
  constructor(
    readonly units: Amount,
    readonly cost?: Cost,
  ) {}

  toString(): string {
    if (!this.cost) return String(this.units);
    const { number, currency, date, label } = this.cost;
    return `${this.units} {${number} ${currency}, ${date}${label ? `, "${label}"` : ''}}`;
  }
}

export function valued(units: Amount, { number, currency }: { number: Decimal; currency: string }): Amount {
  return new Amount(units.number.times(number).rounded(), currency);
}

/** What a posting adds to its transaction's sum: at cost, or else at its price. */
export function weightOf({ units, cost, price }: Pick<Posting, 'units' | 'cost' | 'price'>): Amount {
  const rate = cost ?? price;
  return rate ? valued(units, rate) : units;
}

export function lotKey(cost: Cost | undefined): string {
  return cost ? `${cost.number.trimmed()} ${cost.currency} ${cost.date} ${cost.label ?? '\0'}` : '';
}

/** Positions, merged by currency and lot, in the order they came. None is zero. */
export class Inventory {
  readonly #merged = new Map<string, Position>();
  #unmerged?: () => Position[];

  /** An inventory that adds up its positions only if it is read. */
  static deferred(positions: () => Position[]): Inventory {
    const inventory = new Inventory();
    inventory.#unmerged = positions;
    return inventory;
  }

  static of(positions: Iterable<Position>): Inventory {
    const inventory = new Inventory();
    for (const position of positions) inventory.add(position);
    return inventory;
  }

  get #positions(): Map<string, Position> {
    const unmerged = this.#unmerged;
    this.#unmerged = undefined;
    if (unmerged) for (const position of unmerged()) this.add(position);
    return this.#merged;
  }

  get positions(): Position[] {
    return [...this.#positions.values()];
  }

  add({ units, cost }: Position): void {
    const key = `${units.currency} ${lotKey(cost)}`;
    const held = this.#positions.get(key);
    const number = held ? held.units.number.plus(units.number).rounded() : units.number;
    if (number.sign === 0) this.#positions.delete(key);
    else this.#positions.set(key, new Position(new Amount(number, units.currency), held?.cost ?? cost));
  }

  toString(): string {
    return `(${this.positions.join(', ')})`;
  }
}
