import type { Decimal } from '../../decimal.js';
import type { Cost, Posting } from '../entries.js';
import { lotKey } from '../inventory.js';

export interface Lot {
  number: Decimal;
  cost?: Cost;
}

/** What an account holds of one currency. */
export class Holding {
  readonly lots = new Map<string, Lot>();
  /** Whether the lots are oldest first, which spares FIFO a sort. */
  inDateOrder = true;
  #long = 0;
  #short = 0;
  #latest = '';

  add(number: Decimal, cost: Cost | undefined): void {
    const key = lotKey(cost);
    const lot = this.lots.get(key);
    if (lot) {
      this.#count(lot.number, -1);
      lot.number = lot.number.plus(number).rounded();
      this.#count(lot.number, 1);
      if (lot.number.sign === 0) this.lots.delete(key);
    } else if (number.sign !== 0) {
      this.lots.set(key, { number, cost });
      this.#count(number, 1);
      if (cost && cost.date < this.#latest) this.inDateOrder = false;
      else if (cost) this.#latest = cost.date;
    }
  }

  /** How many lots these units would reduce. */
  opposedTo({ sign }: Decimal): number {
    if (sign > 0) return this.#short;
    return sign < 0 ? this.#long : 0;
  }

  #count({ sign }: Decimal, step: number): void {
    if (sign > 0) this.#long += step;
    else if (sign < 0) this.#short += step;
  }
}

/** What every account holds, as booking goes through the ledger. */
export class Holdings {
  readonly #accounts = new Map<string, Map<string, Holding>>();

  of(account: string, currency: string): Holding {
    let held = this.#accounts.get(account);
    if (!held) {
      held = new Map();
      this.#accounts.set(account, held);
    }
    let holding = held.get(currency);
    if (!holding) {
      holding = new Holding();
      held.set(currency, holding);
    }
    return holding;
  }

  post({ account, units, cost }: Posting): void {
    this.of(account, units.currency).add(units.number, cost);
  }

  /** The currency of an account's units, if it holds just one. */
  soleCurrency(account: string): string | undefined {
    const held = [...(this.#accounts.get(account) ?? [])].filter(([, { lots }]) => lots.size > 0);
    return held.length === 1 ? held[0]?.[0] : undefined;
  }

  /** The currency of an account's costs, if they have just one. */
  soleCostCurrency(account: string): string | undefined {
    let sole: string | undefined;
    for (const { lots } of this.#accounts.get(account)?.values() ?? []) {
      for (const { cost } of lots.values()) {
        if (sole && cost && cost.currency !== sole) return undefined;
        sole ??= cost?.currency;
      }
    }
    return sole;
  }
}
