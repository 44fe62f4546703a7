import { Decimal } from '../../decimal.js';
import type { Cost, Posting } from '../entries.js';
import { lotKey } from '../inventory.js';
import {
  indexName,
  type Lot,
  type LotAtCost,
  type LotFilter,
  LotIndex,
  type LotOrder,
  type Matches,
} from './lots.js';

/** How many lots there are of each currency. */
class Tally {
  readonly #counts = new Map<string, number>();

  get sole(): string | undefined {
    return this.#counts.size === 1 ? [...this.#counts.keys()][0] : undefined;
  }

  count(currency: string, step: number): void {
    const count = (this.#counts.get(currency) ?? 0) + step;
    if (count === 0) this.#counts.delete(currency);
    else this.#counts.set(currency, count);
  }
}

interface Account {
  holdings: Map<string, Holding>;
  currencies: Tally;
  costCurrencies: Tally;
}

const isHeldAtCost = (lot: Lot): lot is LotAtCost => lot.cost !== undefined && lot.number.sign !== 0;

/** What an account holds of one currency. */
export class Holding {
  readonly #lots = new Map<string, Lot>();
  /** An index is built when a reduction first needs it, and kept up to date from then on. */
  #indexes?: Map<string, LotIndex>;
  #long = 0;
  #short = 0;
  #opened = 0;

  constructor(
    private readonly account: Account,
    private readonly currency: string,
  ) {}

  add(number: Decimal, cost: Cost | undefined): void {
    const key = lotKey(cost);
    const held = this.#lots.get(key);
    if (held && held.number.sign !== 0) this.resize(held, held.number.plus(number).rounded());
    else {
      const lot = { number: Decimal.ZERO, cost, serial: this.#opened++ };
      this.#lots.set(key, lot);
      this.resize(lot, number);
    }
  }

  resize(lot: Lot, number: Decimal): void {
    const before = lot.number.sign;
    const after = number.sign;
    this.#updateIndexes(lot, 'delete');
    lot.number = number;
    this.#updateIndexes(lot, 'add');
    if (before === after) return;
    this.#long += Number(after > 0) - Number(before > 0);
    this.#short += Number(after < 0) - Number(before < 0);
    const step = Math.abs(after) - Math.abs(before);
    this.account.currencies.count(this.currency, step);
    if (lot.cost) this.account.costCurrencies.count(lot.cost.currency, step);
  }

  /** Whether these units would reduce a lot. */
  isReducedBy({ sign }: Decimal): boolean {
    return sign > 0 ? this.#short > 0 : sign < 0 && this.#long > 0;
  }

  matching(filter: LotFilter, order: LotOrder = 'opened'): Matches {
    const name = indexName(filter, order);
    this.#indexes ??= new Map();
    let index = this.#indexes.get(name);
    if (!index) {
      index = new LotIndex(filter, order);
      for (const lot of this.#lots.values())
        if (isHeldAtCost(lot)) index.groupOf(lot.cost, lot.number).add(lot);
      this.#indexes.set(name, index);
    }
    return index.groupOf(filter, filter.units);
  }

  #updateIndexes(lot: Lot, change: 'add' | 'delete'): void {
    if (!this.#indexes || !isHeldAtCost(lot)) return;
    for (const index of this.#indexes.values()) index.groupOf(lot.cost, lot.number)[change](lot);
  }
}

/** What every account holds, as booking goes through the ledger. */
export class Holdings {
  readonly #accounts = new Map<string, Account>();

  of(name: string, currency: string): Holding {
    let account = this.#accounts.get(name);
    if (!account) {
      account = { holdings: new Map(), currencies: new Tally(), costCurrencies: new Tally() };
      this.#accounts.set(name, account);
    }
    let holding = account.holdings.get(currency);
    if (!holding) {
      holding = new Holding(account, currency);
      account.holdings.set(currency, holding);
    }
    return holding;
  }

  post({ account, units, cost }: Posting): void {
    this.of(account, units.currency).add(units.number, cost);
  }

  /** The currency of an account's units, if it holds just one. */
  soleCurrency(account: string): string | undefined {
    return this.#accounts.get(account)?.currencies.sole;
  }

  /** The currency of an account's costs, if they have just one. */
  soleCostCurrency(account: string): string | undefined {
    return this.#accounts.get(account)?.costCurrencies.sole;
  }
}
